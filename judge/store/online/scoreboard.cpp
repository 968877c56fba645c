#include "store/online/scoreboard.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "store/online/participants.hpp"

namespace spar::online {
namespace {

/// A gradebook needs one for each homework of its course.
constexpr std::size_t kBoardsKept = 100;
constexpr std::size_t kUsersPerQuery = 100;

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

/// By user, in order.
using Attempts = std::map<Id, std::vector<Attempt>>;

/// Takes the verdict from those that fall into the freeze, if they are on its own board or from its
/// participants.
void hide_frozen(Attempts& attempts, Contest frozen, bool is_own, std::span<const Id> users,
                 Database& database) {
  // One who has left since the freeze began may come back.
  if (frozen.roster_at == Time()) frozen.roster_at = frozen.freezes_at();
  const auto participants =
      is_own ? std::map<Id, Participant>() : participants_of(database, frozen, users);
  for (auto& [user, sent] : attempts) {
    for (Attempt& attempt : sent) {
      if ((is_own || participants.contains(user)) && frozen.holds(attempt.problem) &&
          attempt.submitted_at >= frozen.freezes_at()) {
        attempt.verdict.clear();
      }
    }
  }
}

}  // namespace

std::shared_ptr<const Standings> Scoreboards::of(const BoardView& view) {
  return of_each({view}).front();
}

std::vector<std::shared_ptr<const Standings>> Scoreboards::of_each(
    const std::vector<BoardView>& views) {
  const auto asked_at = std::chrono::steady_clock::now();
  const std::lock_guard lock(mutex_);
  // All who waited for the lock during one reading share the next.
  if (read_at_ <= asked_at) read_users();
  std::vector<std::shared_ptr<const Standings>> found;
  for (const BoardView& view : views) {
    // It is out of the list while it changes, so an update that fails leaves nothing half done.
    Board board = take_board(view);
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

Scoreboards::Board Scoreboards::take_board(const BoardView& view) {
  Board board{view};
  const auto kept = std::ranges::find_if(boards_, [&](const Board& one) {
    return one.view.contest.id == view.contest.id &&
           std::ranges::equal(one.view.freezes, view.freezes, {}, &Contest::id, &Contest::id);
  });
  if (kept == boards_.end()) return board;
  if (kept->view == view) board = std::move(*kept);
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
  if (must_rank) board.standings = std::make_shared<Standings>(board.view.contest, board.lines);
  board.updated_at = readings_;
}

bool Scoreboards::read_lines(Board& board, std::span<const Id> users) const {
  const Contest& contest = board.view.contest;
  bool has_changed = false;
  for (const Id user : users) has_changed |= board.lines.erase(user) > 0;

  const std::map<Id, Participant> participants = participants_of(database_, contest, users);
  if (participants.empty()) return has_changed;
  Values values{contest.starts_at};
  const std::string query =
      fmt::format(kAttempts, fmt::join(users, ","), tuple_of(contest.problems, values));
  Attempts attempts;
  for (const Row& row : database_.query(query, values)) {
    const auto author = participants.find(row.number());
    Attempt attempt = attempt_in(row);
    if (author != participants.end() && author->second.may_submit_at(attempt.submitted_at))
      attempts[author->first].push_back(std::move(attempt));
  }
  for (const Contest& frozen : board.view.freezes)
    hide_frozen(attempts, frozen, frozen.id == contest.id, users, database_);

  for (const auto& [user, participant] : participants) {
    Line line{user, participant.name, participant.is_virtual};
    if (!line.add_up(contest, participant.window, attempts[user])) continue;
    board.lines[user] = std::make_shared<Line>(std::move(line));
    has_changed = true;
  }
  return has_changed;
}

}  // namespace spar::online
