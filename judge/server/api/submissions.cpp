#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "server/api/routes.hpp"
#include "server/guarded_reports.hpp"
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
  if (run.purpose == purpose::kComparison) call.require_solutions(run.problem, "comparison");
  if (run.purpose == purpose::kSamples && call.problem(run.problem).problem.cases.samples.empty()) {
    throw InputError(run.problem + " has no samples");
  }
  return json_response({{"id", call.site.submissions.add(run)}});
}

/// A program can spell a secret input out in its time and memory. So in homework they are shown
/// only for one that needs no secret, since it has all of the points.
bool shows_measurements(const Submission& one, Call& call) {
  const Secrecy secrecy = call.secrecy(one.problem);
  const bool is_solved = one.verdict == "AC" && !(one.points && one.points->is_partial());
  return secrecy == Secrecy::kOpen ||
         (secrecy <= Secrecy::kAssigned && (is_solved || one.purpose != purpose::kVerdict));
}

/// What lists and whole submissions both say.
Json outline_of(const Submission& one, Call& call) {
  constexpr std::array kStatuses{"queued", "running", "done"};
  const bool is_measured = !one.verdict.empty() && shows_measurements(one, call);
  return {{"id", one.id},
          {"status", kStatuses.at(static_cast<std::size_t>(one.status))},
          {"user", one.user_name},
          {"problem", one.problem},
          {"language", one.language},
          {"submitted_at", time_text(one.submitted_at)},
          {"verdict", one.verdict.empty() ? Json() : Json(one.verdict)},
          {"rejudged_from", one.earlier_verdict.empty() ? Json() : Json(one.earlier_verdict)},
          {"score", one.points ? Json(one.points->total) : Json()},
          {"max_score", one.points ? number_or_null(one.points->most) : Json()},
          {"problem_version", one.version != 0 ? Json(one.version) : Json()},
          {"time_ms", is_measured ? Json(json::milliseconds(one.time)) : Json()},
          {"memory_kib", is_measured ? Json(one.memory.kib()) : Json()}};
}

/// The report as far as the visitor may see it.
Json report_of(const Submission& one, Call& call) {
  if (one.report.empty()) return nullptr;
  Json report = Json::parse(one.report);
  const Offer* offer = call.find_offer(one.problem);
  // A run meets no hidden case, but a judge error can quote any part of the problem.
  const Json cases = report.value("cases", Json::array());
  const bool is_faulty = std::ranges::any_of(cases, is_judge_error) || report.contains("error");
  const Secrecy secrecy = call.secrecy(one.problem);
  const bool keeps_secrets =
      secrecy != Secrecy::kOpen || (offer != nullptr && !call.sees_solutions(*offer));
  const auto problem = [&]() -> const Problem& {
    static const Problem kWithoutSamples;
    return offer != nullptr && offer->has_files() ? call.load(*offer).problem : kWithoutSamples;
  };
  const bool is_run = one.purpose != purpose::kVerdict;
  if ((is_faulty && keeps_secrets) || (!is_run && secrecy > Secrecy::kAssigned))
    return report_for_contest(report, problem());
  const bool is_homework = !is_run && secrecy != Secrecy::kOpen;
  if (is_homework) report = report_for_homework(report, problem(), shows_measurements(one, call));
  if (!one.explanation.empty()) {
    const Json stored = Json::parse(one.explanation);
    report["explanation"] =
        is_homework ? explanation_for_homework(stored) : stored.at("explanation");
  }
  return report;
}

const char* explanation_state_of(const Submission& one, Call& call) {
  if (!one.can_be_explained()) return "none";
  if (!call.gets_help(one.problem)) return "withheld";
  if (one.awaits_explanation) return "pending";
  return one.explanation.empty() ? "on request" : "done";
}

/// Those of a group's contests and homework, unless another contest keeps them from the visitor.
Strings problems_to_supervise(Id group, Call& call) {
  Strings problems;
  for (const Contest& contest : call.calendar().contests) {
    if (contest.group_id != group) continue;
    std::ranges::copy_if(contest.problems, std::back_inserter(problems),
                         [&](const std::string& name) { return call.may_supervise(name); });
  }
  return problems;
}

bool may_read(const Submission& one, Call& call) {
  if (one.purpose == purpose::kCheck) return false;
  if (one.user_id == call.user().id || call.is_admin()) return true;
  if (one.purpose != purpose::kVerdict || !call.is_staff()) return false;
  return std::ranges::any_of(call.calendar().roles, [&](const auto& role) {
    const Id group = role.first;
    return call.is_staff_of(group) && is_one_of(one.problem, problems_to_supervise(group, call)) &&
           call.site.submissions.count({.id = one.id, .group = group}) > 0;
  });
}

/// Another's looks the same as one that does not exist.
Submission own_submission(Call& call, bool is_run) {
  std::optional<Submission> found = call.site.submissions.find(call.numeric_part("id"));
  if (found && (found->purpose != purpose::kVerdict) == is_run && may_read(*found, call))
    return std::move(*found);
  throw Refusal(Status::kNotFound,
                fmt::format("you have no {} {}", is_run ? "run" : "submission", call.part("id")));
}

void add_lateness(const Submission& one, const Calendar& authors, Call& call, Json& document) {
  const auto name = [&](const Contest* contest, const char* key) {
    if (contest == nullptr || !(call.is_admin() || call.calendar().is_invited(*contest)))
      return false;
    document[key] = {{"id", contest->id}, {"title", contest->title}};
    return true;
  };
  name(authors.just_missed(one.problem, one.submitted_at), "too_late_for");
  const Contest* contest = authors.counting(one.problem, one.submitted_at);
  if (contest == nullptr) return;
  const Window window = authors.window_of(*contest);
  if (one.submitted_at >= window.ends_at && name(contest, "late_for"))
    document["late_for"]["percent_lost"] = contest->percent_lost(one.submitted_at, window);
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
  if (one.purpose == purpose::kVerdict) {
    add_lateness(
        one,
        one.user_id == call.user().id ? call.calendar() : call.site.contests.calendar(one.user_id),
        call, document);
  }
  document["source"] = one.source;
  return json_response(document);
}

Response get_submission(Call& call) { return whole_response(own_submission(call, false), call); }

Response get_run(Call& call) {
  const Submission run = own_submission(call, true);
  if (run.purpose == purpose::kComparison) call.require_solutions(run.problem, "comparison");
  return whole_response(run, call);
}

Response post_explanation(Call& call) {
  const Submission submission = own_submission(call, false);
  call.require(Secrecy::kAssigned, submission.problem, "explanation");
  if (!submission.can_be_explained())
    throw Refusal(Status::kConflict, "it has no failure to explain");
  call.site.submissions.ask_for_explanation(submission);
  if (submission.user_id != call.user().id)
    call.record(fmt::format("asked for the explanation of submission {}", submission.id));
  return json_response({{"id", submission.id}});
}

/// Narrows a choice of everyone's submissions to those that the query asks for.
void choose_others(SubmissionFilter& selection, Call& call) {
  if (const Id group = call.number("group", 0, kAnyId); group != 0) {
    selection.group = call.managed_group(group).id;
    if (!call.is_admin()) {
      selection.problems = problems_to_supervise(group, call);
      // An empty list would allow all, and no problem has an empty name.
      selection.problems.emplace_back();
    }
  } else if (!call.is_admin()) {
    throw Refusal(Status::kForbidden, "only an admin may see others' work");
  }
  if (const std::string name = call.request.parameter("user"); !name.empty())
    selection.user_id = call.site.accounts.named(name).value_or(User{-1}).id;
}

Response get_submissions(Call& call) {
  SubmissionFilter selection{.problem = call.request.parameter("problem"),
                             .before = call.number("before", 0, kAnyId)};
  if (call.flag("everyone") || call.flag("group") || !call.request.parameter("user").empty()) {
    choose_others(selection, call);
  } else {
    selection.user_id = call.user().id;
  }
  Json submissions = Json::array();
  for (const Submission& one : call.site.submissions.latest(selection, call.page_size(200))) {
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
        {"everyone", "boolean", false},
        {"group", "integer", false},
        {"user", "string", false}}},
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
