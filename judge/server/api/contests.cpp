#include "server/api/contests.hpp"

#include <fmt/format.h>

#include "server/api/routes.hpp"

namespace spar::online {
namespace {

using std::chrono::minutes;

Json from_contest(const Contest& contest, Call& call) {
  const Time now = call.calendar().now;
  const bool has_started = contest.has_started(now);
  Json problems = Json::array();
  for (const std::string& name : has_started || call.is_admin() ? contest.problems : Strings()) {
    const ServedProblem* served = call.site.served_problems.find(name);
    problems.push_back({{"label", label_at(problems.size())},
                        {"name", name},
                        {"title", served != nullptr ? served->problem.title : name}});
  }
  return {{"id", contest.id},
          {"title", contest.title},
          {"phase", contest.is_running(now) ? "running" : (has_started ? "ended" : "upcoming")},
          {"starts_at", time_text(contest.starts_at)},
          {"ends_at", time_text(contest.ends_at)},
          {"freeze_minutes", std::chrono::floor<minutes>(contest.freeze).count()},
          {"penalty_minutes", std::chrono::floor<minutes>(contest.penalty).count()},
          {"revealed", contest.is_revealed},
          {"problems", problems}};
}

Time time_in(const Setting& setting) {
  if (const std::optional<Time> time = time_from(setting.text())) return *time;
  setting.reject("must be a time in UTC, such as 2026-01-31T09:30:00Z");
}

/// A contest keeps a problem that is no longer served, so that its results can still be revealed.
Strings problems_from(const Setting& list, const Contest* before, Call& call) {
  Strings names;
  if (list.items().empty() || list.items().size() > Contest::kMostProblems) {
    list.reject(fmt::format("must name from 1 to {} problems", Contest::kMostProblems));
  }
  for (const std::string& name : list.texts()) {
    if (is_one_of(name, names)) list.reject(fmt::format("names {} twice", name));
    const bool is_kept = before != nullptr && is_one_of(name, before->problems);
    names.push_back(is_kept ? name : call.problem(name, Status::kBadRequest).problem.name);
  }
  return names;
}

Contest contest_from_body(Id id, Call& call) {
  constexpr std::size_t kLongestTitle = 100;
  constexpr std::uint64_t kMostPenalty = 1440;
  const Setting& body = call.body();
  Contest contest{id, std::string(trim(body["title"].text())), time_in(body["starts_at"]),
                  time_in(body["ends_at"])};
  if (contest.title.empty() || characters_of(contest.title).size() > kLongestTitle) {
    body["title"].reject(fmt::format("must have from 1 to {} characters", kLongestTitle));
  }
  if (contest.ends_at <= contest.starts_at) body["ends_at"].reject("must be after the start");
  const auto length = std::chrono::floor<minutes>(contest.ends_at - contest.starts_at);
  if (const auto freeze = body.find("freeze_minutes")) {
    contest.freeze = minutes(freeze->integer(0, static_cast<std::uint64_t>(length.count())));
  }
  if (const auto penalty = body.find("penalty_minutes")) {
    contest.penalty = minutes(penalty->integer(0, kMostPenalty));
  }
  if (const auto revealed = body.find("revealed")) contest.is_revealed = revealed->flag();
  contest.problems = problems_from(body["problems"], call.calendar().find(id), call);
  return contest;
}

/// For a contest that has just been saved.
Strings warnings_about(const Contest& contest, Call& call) {
  const Calendar after = call.site.contests.calendar();
  Strings warnings;
  for (const std::string& name : contest.problems) {
    const ServedProblem* served = call.site.served_problems.find(name);
    if (served != nullptr && secrecy_of(*served, call.calendar()) == Secrecy::kHidden &&
        secrecy_of(*served, after) == Secrecy::kOpen) {
      warnings.push_back(
          fmt::format("the contest has ended, so {} and its solutions are now public", name));
    }
  }
  return warnings;
}

Response save_contest(Id id, Call& call) {
  Contest contest = contest_from_body(id, call);
  contest.id = call.site.contests.save(contest);
  const Strings warnings = warnings_about(contest, call);
  call.record(fmt::format("saved contest {}: {}", contest.id, contest.title));
  Json document = from_contest(contest, call);
  if (!warnings.empty()) document["warnings"] = warnings;
  return json_response(document);
}

const Contest& contest_in_path(Call& call) { return contest_with(call.numeric_part("id"), call); }

Response get_contests(Call& call) {
  Json contests = Json::array();
  for (const Contest& one : call.calendar().contests) contests.push_back(from_contest(one, call));
  return json_response({{"contests", contests}});
}

Response get_contest(Call& call) {
  return json_response(from_contest(contest_in_path(call), call));
}

Response post_contest(Call& call) { return save_contest(0, call); }

Response put_contest(Call& call) { return save_contest(contest_in_path(call).id, call); }

Response delete_contest(Call& call) {
  const Contest& contest = contest_in_path(call);
  call.site.contests.remove(contest.id);
  call.record(fmt::format("removed contest {}: {}", contest.id, contest.title));
  return json_response(Json::object());
}

}  // namespace

const Contest& contest_with(Id id, Call& call) {
  if (const Contest* contest = call.calendar().find(id)) return *contest;
  throw Refusal(Status::kNotFound, fmt::format("there is no contest {}", id));
}

Routes contest_routes() {
  using enum Audience;
  const std::string all = "/api/v1/contests";
  const std::vector<Field> fields{{"title"},
                                  {"starts_at"},
                                  {"ends_at"},
                                  {"problems", "array"},
                                  {"freeze_minutes", "integer", false},
                                  {"penalty_minutes", "integer", false},
                                  {"revealed", "boolean", false}};
  return {
      {"GET", all, kAnyone, get_contests, "The contests, the latest first"},
      {"POST", all, kAdmin, post_contest, "Make a contest", fields, Status::kCreated},
      {"GET", all + "/{id}", kAnyone, get_contest,
       "A contest, with its problems once it has started"},
      {"PUT", all + "/{id}", kAdmin, put_contest, "Change it, or reveal its frozen results",
       fields},
      {"DELETE", all + "/{id}", kAdmin, delete_contest, "Remove it. Its submissions stay"},
  };
}

}  // namespace spar::online
