#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "server/api/routes.hpp"
#include "worker/tasks.hpp"

namespace spar::online {
namespace {

constexpr Bytes kLargestSource = kibibytes(256);
constexpr std::int64_t kAnyId = std::numeric_limits<std::int64_t>::max();

std::string bounded_text(const Setting& setting, const char* what) {
  std::string text = setting.text();
  if (text.size() <= kLargestSource.count) return text;
  throw Refusal(Status::kTooLarge, fmt::format("the {} has {}, and the limit is {}", what,
                                               size_beside(Bytes{text.size()}, kLargestSource),
                                               to_string(kLargestSource)));
}

Submission submission_from_body(Call& call, const std::string& wanted) {
  const Setting& body = call.body();
  const Problem& problem = call.problem(body["problem"].text(), Status::kBadRequest).problem;
  const Language& language = call.site.languages.named(body["language"].text());
  Submission submission{call.user().id, wanted, problem.name, language.name,
                        bounded_text(body["source"], "source")};
  if (!call.site.offers(language)) {
    Strings offered;
    for (const Language& other : call.site.languages.all()) {
      if (call.site.offers(other)) offered.push_back(other.name);
    }
    throw InputError(fmt::format("this judge has no {} installed, only: {}", language.title,
                                 join(offered, " ")));
  }
  sent_source(submission.source, language, problem, call.site.languages);
  return submission;
}

Response post_submission(Call& call) {
  return json_response(
      {{"id", call.site.submissions.add(submission_from_body(call, purpose::kVerdict))}});
}

Response post_run(Call& call) {
  const Setting wanted = call.body()["purpose"];
  if (!is_one_of(wanted.text(), {purpose::kSamples, purpose::kInput, purpose::kComparison})) {
    wanted.reject("must be samples, input or comparison");
  }
  Submission run = submission_from_body(call, wanted.text());
  if (run.purpose == purpose::kInput) {
    run.input = replace_all(bounded_text(call.body()["input"], "input"), "\r\n", "\n");
  }
  if (run.purpose == purpose::kComparison) call.require_open(run.problem, "comparison");
  if (run.purpose == purpose::kSamples && call.problem(run.problem).problem.cases.samples.empty()) {
    throw InputError(run.problem + " has no samples");
  }
  return json_response({{"id", call.site.submissions.add(run)}});
}

/// What lists and whole submissions both say.
Json outline_of(const Submission& one, Call& call) {
  constexpr std::array kStatuses{"queued", "running", "done"};
  const bool is_measured = !one.verdict.empty() && call.secrecy(one.problem) == Secrecy::kOpen;
  return {{"id", one.id},
          {"status", kStatuses.at(static_cast<std::size_t>(one.status))},
          {"user", one.user_name},
          {"problem", one.problem},
          {"language", one.language},
          {"submitted_at", time_text(one.submitted_at)},
          {"verdict", one.verdict.empty() ? Json() : Json(one.verdict)},
          {"rejudged_from", one.earlier_verdict.empty() ? Json() : Json(one.earlier_verdict)},
          {"time_ms", is_measured ? Json(json::milliseconds(one.time)) : Json()},
          {"memory_kib", is_measured ? Json(one.memory.kib()) : Json()}};
}

bool can_be_explained(const Submission& one) {
  return one.purpose == purpose::kVerdict && !is_one_of(one.verdict, {"", "AC", "CE", "JE"});
}

/// The report as far as the visitor may see it.
Json report_of(const Submission& one, Call& call) {
  if (one.report.empty()) return nullptr;
  Json report = Json::parse(one.report);
  if (call.secrecy(one.problem) != Secrecy::kOpen) {
    // A run meets no hidden case, but a judge error can quote any part of the problem.
    const Json& cases = report.at("cases");
    const bool is_faulty =
        is_judge_error(report) || std::any_of(cases.begin(), cases.end(), is_judge_error);
    if (one.purpose != purpose::kVerdict && !is_faulty) return report;
    const ServedProblem* served = call.site.served_problems.find(one.problem);
    return served != nullptr ? guarded_report(report, served->problem) : guarded_report(report, {});
  }
  if (!one.explanation.empty()) report["explanation"] = Json::parse(one.explanation)["explanation"];
  return report;
}

const char* explanation_state_of(const Submission& one, Call& call) {
  if (!can_be_explained(one)) return "none";
  if (call.secrecy(one.problem) != Secrecy::kOpen) return "withheld";
  if (one.awaits_explanation) return "pending";
  return one.explanation.empty() ? "on request" : "done";
}

/// Another's looks the same as one that does not exist.
Submission own_submission(Call& call, bool is_run) {
  std::optional<Submission> found = call.site.submissions.find(call.numeric_part("id"));
  if (found && (found->purpose != purpose::kVerdict) == is_run &&
      (found->user_id == call.user().id || call.is_admin())) {
    return std::move(*found);
  }
  throw Refusal(Status::kNotFound,
                fmt::format("you have no {} {}", is_run ? "run" : "submission", call.part("id")));
}

Response whole_response(const Submission& one, Call& call) {
  Json document = outline_of(one, call);
  const Json report = report_of(one, call);
  const bool is_done = one.status == Submission::Status::kDone;
  document["report"] = is_done ? report : Json();
  document["progress"] = is_done || report.is_null() ? Json()
                                                     : Json{{"case_count", report["case_count"]},
                                                            {"cases", report["cases"]}};
  document["explanation_status"] = explanation_state_of(one, call);
  if (one.status == Submission::Status::kQueued)
    document["queue_position"] = call.site.queue.position_of(one.id);
  const Contest* missed = call.calendar().just_missed(one.problem, one.submitted_at);
  if (missed != nullptr && one.purpose == purpose::kVerdict)
    document["too_late_for"] = {{"id", missed->id}, {"title", missed->title}};
  document["source"] = one.source;
  return json_response(document);
}

Response get_submission(Call& call) { return whole_response(own_submission(call, false), call); }

Response get_run(Call& call) {
  const Submission run = own_submission(call, true);
  if (run.purpose == purpose::kComparison) call.require_open(run.problem, "comparison");
  return whole_response(run, call);
}

Response post_explanation(Call& call) {
  const Submission submission = own_submission(call, false);
  call.require_open(submission.problem, "explanation");
  if (!can_be_explained(submission))
    throw Refusal(Status::kConflict, "it has no failure to explain");
  call.site.submissions.ask_for_explanation(submission);
  return json_response({{"id", submission.id}});
}

Response get_submissions(Call& call) {
  SubmissionFilter selection{.user_id = call.user().id,
                             .problem = call.request.parameter("problem"),
                             .before = call.number("before", 0, kAnyId)};
  if (call.flag("everyone")) {
    if (!call.is_admin()) throw Refusal(Status::kForbidden, "only an admin may see others' work");
    selection.user_id = 0;
  }
  const auto count = static_cast<std::size_t>(call.number("limit", 50, 200));
  Json submissions = Json::array();
  for (const Submission& one : call.site.submissions.latest(selection, count)) {
    submissions.push_back(outline_of(one, call));
  }
  return json_response({{"submissions", submissions}});
}

}  // namespace

Routes submission_routes() {
  using enum Audience;
  const std::string all = "/api/v1/submissions";
  return {
      {"POST",
       all,
       kUser,
       post_submission,
       "Submit. It is stored durably before its id is given",
       {{"problem"}, {"language"}, {"source"}},
       Status::kAccepted},
      {"GET",
       all,
       kUser,
       get_submissions,
       "One's submissions, the newest first",
       {{"problem", "string", false},
        {"before", "integer", false},
        {"limit", "integer", false},
        {"everyone", "boolean", false}}},
      {"GET", all + "/{id}", kUser, get_submission, "Its status, report and source"},
      {"POST",
       all + "/{id}/explanation",
       kUser,
       post_explanation,
       "Ask for an explanation whose status is 'on request'",
       {},
       Status::kAccepted},
      {"POST",
       "/api/v1/runs",
       kUser,
       post_run,
       "Run without submitting. The purpose is samples, input or comparison",
       {{"problem"}, {"language"}, {"source"}, {"purpose"}, {"input", "string", false}},
       Status::kAccepted},
      {"GET", "/api/v1/runs/{id}", kUser, get_run, "A run's status and report, for a day"},
  };
}

}  // namespace spar::online
