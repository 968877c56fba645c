#include <array>

#include "server/api/routes.hpp"

namespace spar::online {
namespace {

Response post_rejudge(Call& call) {
  constexpr auto kLargestId = static_cast<std::uint64_t>(std::numeric_limits<Id>::max());
  const Setting& body = call.body();
  SubmissionFilter selection{.is_outdated = body.is_set("outdated")};
  if (!selection.is_outdated && body.members().size() == (body.find("outdated") ? 1 : 0))
    body.reject("must name a submission, problem, contest or verdict");
  Strings& problems = selection.problems;
  if (const auto id = body.find("submission"))
    selection.id = static_cast<Id>(id->integer(1, kLargestId));
  if (const auto verdict = body.find("verdict")) {
    selection.verdict = verdict->text();
    if (!verdict_with_code(selection.verdict)) verdict->reject("must be a verdict, such as TLE");
  }
  if (const auto id = body.find("contest")) {
    const Contest& contest = call.contest(static_cast<Id>(id->integer(1, kLargestId)));
    selection.contest = &contest;
    problems = contest.problems;
  }
  if (const auto name = body.find("problem")) {
    const std::string& wanted = call.offer(name->text(), Status::kBadRequest).name;
    if (body.find("contest") && !is_one_of(wanted, problems))
      name->reject("is not in that contest");
    problems = {wanted};
  }
  const std::size_t count = call.site.submissions.rejudge(selection);
  call.record("rejudged " + count_of(count, "submission") + " (" + call.choices() + ')');
  return json_response({{"count", count}});
}

Response put_registration(Call& call) {
  const bool is_open = call.body()["open"].flag();
  call.site.accounts.set_registration_open(is_open);
  call.record(is_open ? "opened registration" : "closed registration");
  return json_response({{"open", is_open}});
}

Json from_waiting(const Queue::Waiting& waiting) {
  constexpr std::array kLanes{"checks", "verdicts", "rejudging", "explanations", "comparisons"};
  const int place = static_cast<int>(waiting.lane) - static_cast<int>(Lane::kCheck);
  return {{"lane", kLanes.at(static_cast<std::size_t>(place))},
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

Strings obstacles_in(Site& site) {
  Strings obstacles = site.queue.obstacles();
  try {
    site.database.require_health();
  } catch (const StoreUnavailable& fault) {
    obstacles.push_back(std::string("Nothing can be stored: ") + fault.what() + '.');
  }
  return obstacles;
}

Response get_queue(Call& call) {
  Site& site = call.site;
  Strings languages;
  for (const Language& language : site.languages.all()) languages.push_back(language.name);
  return json_response({{"waiting", json::array_of(site.queue.waiting(), from_waiting)},
                        {"stranded", json::array_of(site.queue.stranded(), from_stranded)},
                        {"obstacles", obstacles_in(site)},
                        {"workers", json::array_of(site.registry.living(languages), from_worker)}});
}

Json from_action(const AuditLog::Action& action) {
  return {{"id", action.id},
          {"at", time_text(action.done_at)},
          {"user", action.actor.empty() ? Json() : Json(action.actor)},
          {"action", action.deed}};
}

Response get_log(Call& call) {
  constexpr Id kAny = std::numeric_limits<Id>::max();
  const auto actions =
      call.site.audit_log.latest(call.number("before", kAny, kAny), call.page_size());
  return json_response({{"actions", json::array_of(actions, from_action)}});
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
        {"verdict", "string", false},
        {"outdated", "boolean", false}},
       Status::kAccepted},
      {"GET",
       "/api/v1/admin/log",
       kAdmin,
       get_log,
       "What the staff have done, the latest first",
       {{"before", "integer", false}, {"limit", "integer", false}}},
      {"PUT",
       "/api/v1/admin/registration",
       kAdmin,
       put_registration,
       "Open or close registration",
       {{"open", "boolean"}}},
  };
}

}  // namespace spar::online
