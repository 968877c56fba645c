#include "store/online/contests.hpp"

#include <algorithm>

#include "store/online/notices.hpp"

namespace spar::online {
namespace {

/// A problem is named by a folder or a file, so no name holds this.
constexpr char kBetweenProblems = '/';

bool any_holds(const Calendar& calendar, const std::string& problem,
               const std::function<bool(const Contest&)>& is_meant) {
  return std::any_of(calendar.contests.begin(), calendar.contests.end(), [&](const Contest& one) {
    return is_meant(one) && is_one_of(problem, one.problems);
  });
}

}  // namespace

const Contest* Calendar::find(Id id) const {
  const auto found = std::find_if(contests.begin(), contests.end(),
                                  [&](const Contest& contest) { return contest.id == id; });
  return found != contests.end() ? &*found : nullptr;
}

bool Calendar::is_in_running_or_frozen(const std::string& problem) const {
  return any_holds(*this, problem,
                   [&](const Contest& one) { return one.is_running(now) || one.is_frozen(now); });
}

bool Calendar::is_in_upcoming(const std::string& problem) const {
  return any_holds(*this, problem, [&](const Contest& one) { return !one.has_started(now); });
}

bool Calendar::is_in_started(const std::string& problem) const {
  return any_holds(*this, problem, [&](const Contest& one) { return one.has_started(now); });
}

const Contest* Calendar::just_missed(const std::string& problem, Time time) const {
  if (any_holds(*this, problem, [&](const Contest& one) { return one.is_running(time); }))
    return nullptr;
  const auto found = std::ranges::find_if(contests, [&](const Contest& one) {
    return is_one_of(problem, one.problems) && one.ends_at <= time &&
           time < one.ends_at + std::chrono::days(1);
  });
  return found != contests.end() ? &*found : nullptr;
}

Calendar Contests::calendar() {
  Calendar calendar{database_.now(), {}};
  for (const Row& row : database_.query(R"(
      SELECT id, title, starts_at, ends_at, freeze_length, penalty, is_revealed, problems
      FROM contests ORDER BY starts_at DESC, id DESC)")) {
    Contest& contest = calendar.contests.emplace_back();
    std::string problems;
    row.unpack(contest.id, contest.title, contest.starts_at, contest.ends_at, contest.freeze,
               contest.penalty, contest.is_revealed, problems);
    for (const auto name : split(problems, kBetweenProblems)) contest.problems.emplace_back(name);
  }
  return calendar;
}

Id Contests::save(const Contest& contest) {
  Values values{contest.title,
                contest.starts_at,
                contest.ends_at,
                contest.freeze,
                contest.penalty,
                contest.is_revealed,
                join(contest.problems, {&kBetweenProblems, 1})};
  Id id = contest.id;
  database_.transaction(Access::kWrite, [&](Connection& sql) {
    const std::string columns =
        "(title, starts_at, ends_at, freeze_length, penalty, is_revealed, problems)";
    const std::string row = "($1, $2, $3, $4, $5, $6, $7)";
    if (id == 0) {
      const std::string insert = "INSERT INTO contests " + columns + " VALUES " + row;
      id = sql.query(insert + " RETURNING id", values).front().number();
    } else {
      values.emplace_back(id);
      sql.query("UPDATE contests SET " + columns + " = " + row + " WHERE id = $8", values);
    }
    sql.notify(topic::kScoreboards);
  });
  return id;
}

void Contests::remove(Id id) { database_.write("DELETE FROM contests WHERE id = $1", {id}); }

}  // namespace spar::online
