#include "server/api/contests.hpp"

#include <fmt/format.h>

#include "server/api/routes.hpp"
#include "store/online/contest_edit.hpp"

namespace spar::online {
namespace {

using std::chrono::minutes;

const Strings kKinds{"contest", "homework"};
const Strings kScorings{"icpc", "points"};

const char* phase_of(const Window& window, Time now) {
  if (now < window.starts_at) return "upcoming";
  if (now < window.ends_at) return "running";
  return now < window.closes_at ? "late" : "ended";
}

/// The visitor's part in it.
Json own_part_in(const Contest& contest, Call& call) {
  const Calendar& calendar = call.calendar();
  const Window window = calendar.window_of(contest);
  return {{"staff", call.is_staff_of(contest.group_id)},
          {"takes_part", call.visitor() && !call.is_admin() && calendar.takes_part(contest)},
          {"virtual", window.starts_at != contest.starts_at},
          {"phase", phase_of(window, calendar.now)},
          {"starts_at", time_text(window.starts_at)},
          {"ends_at", time_text(window.ends_at)}};
}

bool awaits_publishing(const Contest& contest, const std::string& problem, Call& call) {
  const Offer* offer = contest.withholds(problem) ? call.find_offer(problem) : nullptr;
  return offer != nullptr && offer->visibility == Visibility::kHeld;
}

Json from_contest(const Contest& contest, Call& call) {
  Json problems = Json::array();
  for (const std::string& name : sees_inside(contest, call) ? contest.problems : Strings()) {
    if (contest.withholds(name) && call.secrecy(name) == Secrecy::kHidden) continue;
    problems.push_back(from_problem_of(contest, name, call));
    if (awaits_publishing(contest, name, call)) problems.back()["withheld"] = true;
  }
  return {{"id", contest.id},
          {"title", contest.title},
          {"phase",
           phase_of({contest.starts_at, contest.ends_at, contest.ends_at}, call.calendar().now)},
          {"starts_at", time_text(contest.starts_at)},
          {"ends_at", time_text(contest.ends_at)},
          {"freeze_minutes", whole_minutes(contest.freeze)},
          {"penalty_minutes", whole_minutes(contest.penalty)},
          {"revealed", contest.is_revealed},
          {"problems", problems},
          {"kind", kKinds[contest.is_homework ? 1 : 0]},
          {"scoring", kScorings[contest.has_points ? 1 : 0]},
          {"group", contest.group_id != 0 ? Json(contest.group_name) : Json()},
          {"sign_up", contest.needs_sign_up},
          {"help", contest.gives_help},
          {"late_penalty_percent", contest.late_penalty},
          {"own", own_part_in(contest, call)}};
}

/// A contest keeps a problem that is no longer served, so that its results can still be revealed.
Strings problems_from(const Setting& list, const Contest& contest, Call& call) {
  const std::size_t most =
      contest.is_homework ? Contest::kMostHomeworkProblems : Contest::kMostProblems;
  if (list.items().empty() || list.items().size() > most)
    list.reject(fmt::format("must name from 1 to {} problems", most));
  Strings names;
  for (const std::string& name : list.texts()) {
    if (is_one_of(name, names)) list.reject(fmt::format("names {} twice", name));
    if (!contest.holds(name) &&
        call.offer(name, Status::kBadRequest).visibility == Visibility::kRetired)
      list.reject(fmt::format("names {}, which is retired", name));
    names.push_back(name);
  }
  return names;
}

UserGroup group_named(const std::optional<Setting>& name, Call& call) {
  if (!name || name->text().empty()) return {};
  Strings names;
  for (UserGroup& group : call.site.groups.all()) {
    if (to_lower(group.name) == to_lower(trim(name->text()))) return std::move(group);
    names.push_back(group.name);
  }
  name->reject("names no group." + did_you_mean(name->text().substr(0, 100), names));
}

void read_rules(Contest& contest, Call& call) {
  if (const auto kind = call.given("kind")) {
    const bool is_homework = choice_in(*kind, kKinds) == 1;
    if (is_homework != contest.is_homework) {
      contest.is_homework = contest.has_points = contest.gives_help = is_homework;
      contest.freeze = {};
      contest.is_revealed = false;
    }
  }
  if (const auto scoring = call.given("scoring"))
    contest.has_points = choice_in(*scoring, kScorings) == 1;
  if (call.body().find("group")) {
    const UserGroup group = group_named(call.given("group"), call);
    contest.group_id = group.id;
    contest.group_name = group.name;
  }
  if (const auto sign_up = call.given("sign_up")) contest.needs_sign_up = sign_up->flag();
  if (const auto help = call.given("help")) contest.gives_help = help->flag();
  if (const auto percent = call.given("late_penalty_percent"))
    contest.late_penalty = static_cast<std::int64_t>(percent->integer(0, 100));
  if (contest.gives_help && !contest.is_homework)
    call.body()["help"].reject("is only for homework");
}

/// What the body leaves out stays as it is. A new contest has nothing to keep for some keys.
std::optional<Setting> given_or_needed(const std::string& key, const Contest& contest, Call& call) {
  return contest.id == 0 ? call.body()[key] : call.given(key);
}

void read_times(Contest& contest, Call& call) {
  const auto start = given_or_needed("starts_at", contest, call);
  const auto end = given_or_needed("ends_at", contest, call);
  if (start) contest.starts_at = time_in(*start);
  if (end) contest.ends_at = time_in(*end);
  if (contest.ends_at <= contest.starts_at && end) end->reject("must be after the start");
  if (contest.ends_at <= contest.starts_at && start) start->reject("must be before the end");

  const auto freeze = call.given("freeze_minutes");
  // A freeze that an edit has lengthened need not be of whole minutes.
  if (!freeze || freeze->json() == std::to_string(whole_minutes(contest.freeze))) return;
  const auto length =
      static_cast<std::uint64_t>(whole_minutes(contest.ends_at - contest.starts_at));
  contest.freeze = minutes(freeze->integer(0, length));
  if (contest.is_homework && contest.freeze > Span(0)) freeze->reject("is not for homework");
}

void read_contest(Contest& contest, Call& call) {
  constexpr std::size_t kLongestTitle = 100;
  constexpr std::uint64_t kMostPenalty = 1440;
  read_rules(contest, call);
  if (const auto title = given_or_needed("title", contest, call))
    contest.title = text_in(*title, kLongestTitle);
  read_times(contest, call);
  if (const auto penalty = call.given("penalty_minutes"))
    contest.penalty = minutes(penalty->integer(0, kMostPenalty));
  if (const auto revealed = call.given("revealed")) contest.is_revealed = revealed->flag();
  if (const auto problems = given_or_needed("problems", contest, call))
    contest.problems = problems_from(*problems, contest, call);
  if (!contest.is_homework && contest.problems.size() > Contest::kMostProblems)
    throw InputError(fmt::format("a contest has at most {} problems", Contest::kMostProblems));
}

Strings warnings_about(const Contest& contest, Call& call) {
  Strings warnings;
  for (const std::string& name : contest.problems) {
    if (awaits_publishing(contest, name, call)) {
      warnings.push_back(fmt::format(
          "it was saved after its end, so it does not open {}. Send \"publish\": true to do that.",
          name));
    }
    if (const Offer* offer = call.find_offer(name); offer != nullptr && !offer->is_in_use)
      warnings.push_back(name + " has not passed its check yet. Submissions to it wait for that.");
  }
  return warnings;
}

Response save_contest(Id id, Call& call) {
  const bool publishes = call.given("publish") && call.body()["publish"].flag();
  std::optional<Contest> contest;
  try {
    contest = call.site.contests.edit(
        id, [&](Contest& wanted) { read_contest(wanted, call); }, publishes);
  } catch (const StillFrozen& refusal) {
    throw Refusal(Status::kConflict, refusal.what());
  }
  if (!contest) throw Refusal(Status::kNotFound, fmt::format("there is no contest {}", id));
  call.record(fmt::format("saved {} (from {} to {}{}{})", name_in_log(*contest),
                          time_text(contest->starts_at), time_text(contest->ends_at),
                          contest->is_revealed ? ", revealed" : "",
                          publishes ? ", published" : ""));
  Json document = from_contest(*contest, call);
  if (const Strings warnings = warnings_about(*contest, call); !warnings.empty())
    document["warnings"] = warnings;
  return json_response(document);
}

Response get_contests(Call& call) {
  Json contests = Json::array();
  for (const Contest& one : call.calendar().contests) {
    if (call.is_admin() || call.calendar().is_invited(one))
      contests.push_back(from_contest(one, call));
  }
  return json_response({{"contests", contests}});
}

Response get_contest(Call& call) {
  return json_response(from_contest(call.contest_in_path(), call));
}

Response post_contest(Call& call) { return save_contest(0, call); }

Response put_contest(Call& call) { return save_contest(call.contest_in_path().id, call); }

Response delete_contest(Call& call) {
  const Contest& contest = call.contest_in_path();
  call.site.contests.remove(contest.id);
  call.record("removed " + name_in_log(contest));
  return json_response(Json::object());
}

}  // namespace

std::string name_in_log(const Contest& contest) {
  return fmt::format("{} {}: {}", kKinds[contest.is_homework ? 1 : 0], contest.id, contest.title);
}

bool sees_inside(const Contest& contest, Call& call) {
  const Calendar& calendar = call.calendar();
  return call.is_staff_of(contest.group_id) ||
         (contest.has_started(calendar.now) &&
          (calendar.takes_part(contest) || !contest.is_under_way(calendar.now)));
}

Json from_problem_of(const Contest& contest, const std::string& problem, Call& call) {
  const Offer* offer = call.find_offer(problem);
  const bool is_known = offer != nullptr && offer->has_files();
  return {{"label", contest.label_of(problem)},
          {"name", problem},
          {"title", is_known ? offer->summary.title : problem},
          {"max_points", is_known ? number_or_null(offer->summary.points) : Json()}};
}

Routes contest_routes() {
  using enum Audience;
  const std::string all = "/api/v1/contests";
  // `own` is ignored. It lets a program send back what it has fetched.
  const std::vector<Field> fields{{"title"},
                                  {"starts_at"},
                                  {"ends_at"},
                                  {"problems", "array"},
                                  {"freeze_minutes", "integer", false},
                                  {"penalty_minutes", "integer", false},
                                  {"revealed", "boolean", false},
                                  {"kind", "string", false},
                                  {"scoring", "string", false},
                                  {"group", "string", false},
                                  {"sign_up", "boolean", false},
                                  {"help", "boolean", false},
                                  {"late_penalty_percent", "integer", false},
                                  {"publish", "boolean", false},
                                  {"own", "object", false}};
  std::vector<Field> changes = fields;
  for (Field& field : changes) field.is_required = false;
  return {
      {"GET", all, kAnyone, get_contests, "The contests and the homework, the latest first"},
      {"POST", all, kAdmin, post_contest, "Make a contest, or homework", fields, Status::kCreated},
      {"GET", all + "/{id}", kAnyone, get_contest,
       "A contest, with its problems once it has started"},
      {"PUT", all + "/{id}", kAdmin, put_contest, "Change it, or reveal its frozen results",
       changes},
      {"DELETE", all + "/{id}", kAdmin, delete_contest, "Remove it. Its submissions stay"},
  };
}

}  // namespace spar::online
