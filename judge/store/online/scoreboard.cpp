#include "store/online/scoreboard.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

namespace spar::online {
namespace {

/// A gradebook needs one for each homework of its course.
constexpr std::size_t kBoardsKept = 100;
constexpr std::size_t kUsersPerQuery = 100;

// One who became an admin or left the group only after the end keeps their place.
constexpr const char* kParticipants = R"(
    SELECT id, name, entries.starts_at, entries.ends_at FROM users
    LEFT JOIN promotions ON promotions.user_id = id
    LEFT JOIN entries ON entries.user_id = id AND contest_id = $1
    WHERE id IN ({}) AND (is_admin = 0 OR promoted_at >= $2) AND ($3 = 0 OR contest_id = $1)
      AND ($4 = 0
        OR EXISTS (SELECT 1 FROM memberships
          WHERE group_id = $4 AND memberships.user_id = id AND is_assistant = 0)
        OR EXISTS (SELECT 1 FROM departures
          WHERE group_id = $4 AND departures.user_id = id AND left_at >= $2)))";

// Written so, the test of the problem cannot lead SQLite away from the index by user.
constexpr const char* kAttempts = R"(
    SELECT user_id, id, problem, submitted_at, verdict, points, most_points, subtasks
    FROM submissions LEFT JOIN results ON submission_id = id AND is_lower_better = 0
    WHERE purpose = 'verdict' AND user_id IN ({}) AND submitted_at >= $1 AND problem || '' IN {}
    ORDER BY user_id, id)";

Attempt attempt_in(const Row& row) {
  const Strings& cells = row.columns;
  return {row.number(1), cells[2], Time(Span(row.number(3))), cells[4],
          Points::from_columns(cells[5], cells[6], cells[7])};
}

}  // namespace

std::shared_ptr<const Standings> Scoreboards::of(const Contest& contest, bool is_frozen) {
  return of(std::vector{contest}, is_frozen).front();
}

std::vector<std::shared_ptr<const Standings>> Scoreboards::of(const std::vector<Contest>& contests,
                                                              bool is_frozen) {
  const auto asked_at = std::chrono::steady_clock::now();
  const std::lock_guard lock(mutex_);
  // All who waited for the lock during one reading share the next.
  if (read_at_ <= asked_at) read_users();
  std::vector<std::shared_ptr<const Standings>> found;
  for (const Contest& contest : contests) {
    // It is out of the list while it changes, so an update that fails leaves nothing half done.
    Board board = take_board(contest, is_frozen);
    update(board);
    if (boards_.size() == kBoardsKept) boards_.pop_front();
    found.push_back(boards_.emplace_back(std::move(board)).standings);
  }
  return found;
}

/// The lines are read later, and so are at least as new as these revisions.
void Scoreboards::read_users() {
  const auto start = std::chrono::steady_clock::now();
  const std::int64_t sum = database_.query("SELECT sum(revision) FROM users").front().number();
  if (sum != revision_sum_) {
    ++readings_;
    for (const Row& row : database_.query("SELECT id, revision FROM users")) {
      KnownUser& user = users_[row.number(0)];
      if (user.revision != row.number(1)) user = {row.number(1), readings_};
    }
  }
  revision_sum_ = sum;
  read_at_ = start;
}

Scoreboards::Board Scoreboards::take_board(const Contest& contest, bool is_frozen) {
  Board board{contest, is_frozen};
  const auto kept = std::ranges::find_if(boards_, [&](const Board& one) {
    return one.contest.id == contest.id && one.is_frozen == is_frozen;
  });
  if (kept == boards_.end()) return board;
  if (kept->contest == contest) board = std::move(*kept);
  boards_.erase(kept);
  return board;
}

void Scoreboards::update(Board& board) const {
  if (board.updated_at == readings_) return;
  std::vector<Id> changed;
  for (const auto& [id, user] : users_) {
    if (user.changed_at > board.updated_at) changed.push_back(id);
  }
  bool must_rank = !board.standings;
  for (std::size_t start = 0; start < changed.size(); start += kUsersPerQuery) {
    const std::size_t count = std::min(kUsersPerQuery, changed.size() - start);
    must_rank |= read_lines(board, std::span(changed).subspan(start, count));
  }
  if (must_rank) board.standings = std::make_shared<Standings>(board.contest, board.lines);
  board.updated_at = readings_;
}

bool Scoreboards::read_lines(Board& board, std::span<const Id> users) const {
  const Contest& contest = board.contest;
  const std::string ids = fmt::to_string(fmt::join(users, ","));
  bool has_changed = false;
  for (const Id user : users) has_changed |= board.lines.erase(user) > 0;

  const Rows participants =
      database_.query(fmt::format(kParticipants, ids),
                      {contest.id, contest.ends_at, contest.needs_sign_up, contest.group_id});
  if (participants.empty()) return has_changed;
  Values values{contest.starts_at};
  const std::string query = fmt::format(kAttempts, ids, tuple_of(contest.problems, values));
  std::map<Id, std::vector<Attempt>> attempts;
  for (const Row& row : database_.query(query, values)) {
    Attempt& attempt = attempts[row.number()].emplace_back(attempt_in(row));
    if (board.is_frozen && attempt.submitted_at >= contest.freezes_at()) attempt.verdict.clear();
  }

  for (const Row& row : participants) {
    Line line;
    Entry entry;
    row.unpack(line.user_id, line.name, entry.starts_at, entry.ends_at);
    line.is_virtual = entry.is_virtual();
    if (!line.add_up(contest, contest.window_for(entry), attempts[line.user_id])) continue;
    board.lines[row.number()] = std::make_shared<Line>(std::move(line));
    has_changed = true;
  }
  return has_changed;
}

}  // namespace spar::online
