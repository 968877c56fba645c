#include <array>

#include "server/api/contests.hpp"
#include "server/api/routes.hpp"

namespace spar::online {
namespace {

Response post_rejudge(Call& call) {
  constexpr auto kLargestId = static_cast<std::uint64_t>(std::numeric_limits<Id>::max());
  const Setting& body = call.body();
  if (body.members().empty()) body.reject("must name a submission, problem, contest or verdict");
  SubmissionFilter selection;
  Strings problems{""};
  if (const auto id = body.find("submission"))
    selection.id = static_cast<Id>(id->integer(1, kLargestId));
  if (const auto verdict = body.find("verdict")) {
    selection.verdict = verdict->text();
    if (!verdict_with_code(selection.verdict)) verdict->reject("must be a verdict, such as TLE");
  }
  if (const auto id = body.find("contest")) {
    const Contest& contest = contest_with(static_cast<Id>(id->integer(1, kLargestId)), call);
    selection.from = contest.starts_at;
    selection.until = contest.ends_at;
    problems = contest.problems;
  }
  if (const auto name = body.find("problem")) {
    const std::string& wanted = call.problem(name->text(), Status::kBadRequest).problem.name;
    if (body.find("contest") && !is_one_of(wanted, problems))
      name->reject("is not in that contest");
    problems = {wanted};
  }
  std::size_t count = 0;
  for (const std::string& problem : problems) {
    selection.problem = problem;
    count += call.site.submissions.rejudge(selection);
  }
  call.record("rejudged " + count_of(count, "submission"));
  return json_response({{"count", count}});
}

Response put_users_password(Call& call) {
  const std::string name = call.body()["name"].text();
  const std::optional<User> user = call.site.accounts.named(name);
  if (!user) throw Refusal(Status::kNotFound, "there is no user of that name");
  call.site.accounts.set_password(*user, call.body()["password"].text());
  call.record("reset the password of " + user->name);
  return json_response(Json::object());
}

Response put_registration(Call& call) {
  const bool is_open = call.body()["open"].flag();
  call.site.accounts.set_registration_open(is_open);
  call.record(is_open ? "opened registration" : "closed registration");
  return json_response({{"open", is_open}});
}

Json from_waiting(const Queue::Waiting& waiting) {
  constexpr std::array kLanes{"verdicts", "rejudging", "explanations", "comparisons"};
  return {{"lane", kLanes.at(static_cast<std::size_t>(waiting.lane))},
          {"count", waiting.count},
          {"since", time_text(waiting.since)}};
}

Json from_stranded(const Queue::Stranded& jobs) {
  return {{"problem", jobs.problem}, {"language", jobs.language}, {"count", jobs.count}};
}

Json from_worker(const WorkerRegistry::Worker& worker) {
  return {{"name", worker.name},
          {"submission", worker.submission != 0 ? Json(worker.submission) : Json()},
          {"languages", worker.languages},
          {"lacks", worker.lacks}};
}

Response get_queue(Call& call) {
  Site& site = call.site;
  Strings languages;
  for (const Language& language : site.languages.all()) languages.push_back(language.name);
  return json_response({{"waiting", json::array_of(site.queue.waiting(), from_waiting)},
                        {"stranded", json::array_of(site.queue.stranded(), from_stranded)},
                        {"workers", json::array_of(site.registry.living(languages), from_worker)}});
}

}  // namespace

Routes admin_routes() {
  using enum Audience;
  return {
      {"GET", "/api/v1/admin/queue", kAdmin, get_queue, "The waiting jobs, and the workers"},
      {"POST",
       "/api/v1/admin/rejudge",
       kAdmin,
       post_rejudge,
       "Judge again the submissions that fit all that is given",
       {{"submission", "integer", false},
        {"problem", "string", false},
        {"contest", "integer", false},
        {"verdict", "string", false}},
       Status::kAccepted},
      {"PUT",
       "/api/v1/admin/password",
       kAdmin,
       put_users_password,
       "Set a user's password, and revoke their tokens",
       {{"name"}, {"password"}},
       Status::kOk,
       true},
      {"PUT",
       "/api/v1/admin/registration",
       kAdmin,
       put_registration,
       "Open or close registration",
       {{"open", "boolean"}}},
  };
}

}  // namespace spar::online
