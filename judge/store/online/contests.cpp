#include "store/online/contests.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "store/online/contest_edit.hpp"
#include "store/online/jobs.hpp"
#include "store/online/notices.hpp"

namespace spar::online {
namespace {

/// A problem is named by a folder or a file, so no name holds this.
constexpr char kBetweenProblems = '/';

constexpr const char* kContestColumns = R"(
    title, starts_at, ends_at, freeze_length, penalty, is_revealed, problems, is_homework,
    has_points, group_id, needs_sign_up, gives_help, late_penalty, roster_at, withheld)";

std::vector<Contest> read_contests(Connection& sql, const std::string& clauses) {
  const auto names_in = [](const std::string& text) {
    const std::vector<std::string_view> names = split(text, kBetweenProblems);
    return Strings(names.begin(), names.end());
  };
  std::vector<Contest> contests;
  for (const Row& row : sql.query(fmt::format(R"(
      SELECT {}, id, (SELECT name FROM user_groups WHERE id = group_id),
        (SELECT max(entries.ends_at) FROM entries WHERE contest_id = id)
      FROM contests {})",
                                              kContestColumns, clauses))) {
    Contest& one = contests.emplace_back();
    std::string problems;
    std::string withheld;
    row.unpack(one.title, one.starts_at, one.ends_at, one.freeze, one.penalty, one.is_revealed,
               problems, one.is_homework, one.has_points, one.group_id, one.needs_sign_up,
               one.gives_help, one.late_penalty, one.roster_at, withheld, one.id, one.group_name,
               one.latest_extension);
    one.problems = names_in(problems);
    one.withheld = names_in(withheld);
  }
  return contests;
}

/// Adds it if its id is zero. Returns its id.
Id write_contest(Connection& sql, const Contest& one) {
  constexpr std::string_view kBetween{&kBetweenProblems, 1};
  constexpr const char* kRow = "($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11, $12, $13, $14, $15)";
  const std::string statement =
      one.id == 0 ? fmt::format("INSERT INTO contests ({}) VALUES {}", kContestColumns, kRow)
                  : fmt::format("UPDATE contests SET ({}) = {} WHERE id = {}", kContestColumns,
                                kRow, one.id);
  return sql
      .query(statement + " RETURNING id",
             {one.title, one.starts_at, one.ends_at, one.freeze, one.penalty, one.is_revealed,
              join(one.problems, kBetween), one.is_homework, one.has_points, one.group_id,
              one.needs_sign_up, one.gives_help, one.late_penalty, one.roster_at,
              join(one.withheld, kBetween)})
      .front()
      .number();
}

/// On `submissions`: those to its problems, from `start` to before `end`.
Condition sent_during(const Contest& contest, Time start, Time end) {
  Condition condition{"purpose = 'verdict'"};
  condition.add("submitted_at >= ?", start);
  condition.add("submitted_at < ?", std::min(end, contest.widest_window().closes_at));
  condition.text += " AND problem IN " + tuple_of(contest.problems, condition.values);
  return condition;
}

void adjust_entries(Connection& sql, const Contest& stored, const Contest& contest) {
  // One who took it on their own clock can take part like the others, if it is now held again.
  sql.query("DELETE FROM entries WHERE contest_id = $1 AND starts_at > 0 AND starts_at < $2",
            {contest.id, contest.ends_at});
  if (stored.id == 0 || stored.needs_sign_up || !contest.needs_sign_up) return;
  // Those who have taken part without signing up stay in.
  const auto [test, values] = sent_during(contest, contest.starts_at, Time::max());
  sql.query(fmt::format(R"(
      INSERT INTO entries SELECT DISTINCT {}, user_id, 0, 0 FROM submissions WHERE {}
      ON CONFLICT DO NOTHING)",
                        contest.id, test),
            values);
}

void announce_change(Connection& sql, Id user, Id contest) {
  sql.notify(topic::kScoreboards);
  sql.notify(topic::of_contest(user, contest));
}

void read_standing_of(Id user, Connection& sql, Calendar& calendar) {
  for (const Row& row :
       sql.query("SELECT group_id, is_assistant FROM memberships WHERE user_id = $1", {user})) {
    calendar.roles[row.number(0)] = row.number(1) != 0 ? Role::kAssistant : Role::kStudent;
  }
  for (const Row& row :
       sql.query("SELECT starts_at, ends_at, contest_id FROM entries WHERE user_id = $1", {user})) {
    Entry& entry = calendar.entries[row.number(2)];
    row.unpack(entry.starts_at, entry.ends_at);
  }
}

}  // namespace

const Contest* Calendar::find(Id id) const {
  const auto found = std::ranges::find(contests, id, &Contest::id);
  return found != contests.end() ? &*found : nullptr;
}

bool Calendar::assists_in(Id group) const {
  return roles.contains(group) && roles.at(group) == Role::kAssistant;
}

bool Calendar::is_invited(const Contest& contest) const {
  return contest.group_id == 0 || roles.contains(contest.group_id);
}

bool Calendar::takes_part(const Contest& contest) const {
  return is_invited(contest) && !assists_in(contest.group_id) &&
         (!contest.needs_sign_up || entries.contains(contest.id));
}

Window Calendar::window_of(const Contest& contest) const {
  return contest.window_for(entries.contains(contest.id) ? entries.at(contest.id) : Entry());
}

const Contest* Calendar::counting(const std::string& problem, Time time) const {
  const auto urgency = [&](const Contest& one) {
    return std::pair(window_of(one).ends_at <= time, window_of(one).ends_at);
  };
  const Contest* found = nullptr;
  for (const Contest& one : contests) {
    if (!one.holds(problem) || !takes_part(one) || !window_of(one).holds(time)) continue;
    if (found == nullptr || urgency(one) < urgency(*found)) found = &one;
  }
  return found;
}

const Contest* Calendar::just_missed(const std::string& problem, Time time) const {
  if (counting(problem, time) != nullptr) return nullptr;
  const auto found = std::ranges::find_if(contests, [&](const Contest& one) {
    const Time end = window_of(one).closes_at;
    return one.holds(problem) && takes_part(one) && end <= time &&
           time < end + std::chrono::days(1);
  });
  return found != contests.end() ? &*found : nullptr;
}

Calendar Contests::calendar(Id user) {
  Calendar calendar{database_.now()};
  database_.with_connection([&](Connection& sql) {
    calendar.contests = read_contests(sql, "ORDER BY starts_at DESC, id DESC");
    if (user != 0) read_standing_of(user, sql, calendar);
  });
  return calendar;
}

std::optional<Contest> Contests::edit(Id id, const std::function<void(Contest&)>& change,
                                      bool publishes) {
  std::optional<Contest> saved;
  database_.transaction(Access::kWrite, [&](Connection& sql) {
    // This takes the row, so that two edits cannot undo each other.
    sql.query("UPDATE contests SET title = title WHERE id = $1", {id});
    const std::vector<Contest> found = read_contests(sql, fmt::format("WHERE id = {}", id));
    if (found.empty() && id != 0) return;
    const Contest stored = found.empty() ? Contest() : found.front();
    Contest wanted = stored;
    change(wanted);

    const auto has_submission = [&](const std::string& problem, Time start, Time end) {
      Condition hidden = sent_during(stored, start, end);
      hidden.add("problem = ?", problem);
      return !sql.query("SELECT 1 FROM submissions WHERE " + hidden.text + " LIMIT 1",
                        hidden.values)
                  .empty();
    };
    const Time now{Span(sql.query("SELECT {now}").front().number())};
    saved = ContestEdit{stored, now, publishes, has_submission}.settle(std::move(wanted));
    saved->id = write_contest(sql, *saved);
    adjust_entries(sql, stored, *saved);
    announce_change(sql, 0, saved->id);
  });
  return saved;
}

void Contests::remove(Id id) {
  database_.transaction(Access::kWrite, [&](Connection& sql) {
    sql.query("DELETE FROM contests WHERE id = $1", {id});
    announce_change(sql, 0, id);
  });
}

void Contests::set_entry(Id contest, Id user, const std::optional<Entry>& entry) {
  database_.transaction(Access::kWrite, [&](Connection& sql) {
    lock_user(sql, user);
    sql.query("DELETE FROM entries WHERE contest_id = $1 AND user_id = $2", {contest, user});
    if (entry) {
      sql.query("INSERT INTO entries VALUES ($1, $2, $3, $4)",
                {contest, user, entry->starts_at, entry->ends_at});
    }
    announce_change(sql, user, contest);
  });
}

std::vector<std::pair<std::string, Time>> Contests::extensions_of(Id contest) {
  std::vector<std::pair<std::string, Time>> extensions;
  for (const Row& row : database_.query(R"(
      SELECT name, ends_at FROM entries JOIN users ON id = user_id
      WHERE contest_id = $1 AND ends_at > 0 ORDER BY folded_name)",
                                        {contest})) {
    auto& [name, end] = extensions.emplace_back();
    row.unpack(name, end);
  }
  return extensions;
}

}  // namespace spar::online
