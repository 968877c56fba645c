#include "store/online/scoreboard.hpp"

#include <algorithm>

namespace spar::online {
namespace {

constexpr std::size_t kBoardsKept = 8;
constexpr std::size_t kUsersPerQuery = 100;

/// Takes a user's submissions in order. An empty verdict is one that cannot be shown.
void count(Line& line, const Contest& contest, Cell& cell, Time at, const std::string& verdict) {
  if (cell.solved_after || verdict == "CE" || verdict == "JE") return;
  if (verdict != "AC") {
    ++(verdict.empty() ? cell.pending : cell.rejections);
    return;
  }
  using std::chrono::minutes;
  cell.solved_after = at - contest.starts_at;
  const auto minute = std::chrono::floor<minutes>(*cell.solved_after);
  ++line.solved;
  line.penalty += minute + cell.rejections * std::chrono::floor<minutes>(contest.penalty);
  line.last_solved = std::max(line.last_solved, minute);
}

Standings rank(const std::map<Id, std::shared_ptr<const Line>>& lines, std::size_t problem_count) {
  Standings standings{{}, std::vector<Standings::Column>(problem_count)};
  for (const auto& [user, line] : lines) {
    standings.places.push_back({0, line});
    for (std::size_t index = 0; index < problem_count; ++index) {
      const std::optional<Span> time = line->cells[index].solved_after;
      if (!time) continue;
      Standings::Column& column = standings.columns[index];
      ++column.solvers;
      column.first_solved_after = std::min(*time, column.first_solved_after.value_or(*time));
    }
  }
  const auto merit = [](const Standings::Place& place) {
    return std::tuple(-place.line->solved, place.line->penalty, place.line->last_solved);
  };
  auto& places = standings.places;
  std::stable_sort(places.begin(), places.end(),
                   [&](const auto& left, const auto& right) { return merit(left) < merit(right); });
  for (std::size_t index = 0; index < places.size(); ++index) {
    const bool is_tied = index > 0 && merit(places[index]) == merit(places[index - 1]);
    places[index].rank = is_tied ? places[index - 1].rank : index + 1;
  }
  return standings;
}

}  // namespace

std::shared_ptr<const Standings> Scoreboards::of(const Contest& contest, bool is_frozen) {
  const auto asked_at = std::chrono::steady_clock::now();
  const std::lock_guard lock(mutex_);
  const auto kept = std::find_if(boards_.begin(), boards_.end(), [&](const Board& board) {
    return board.contest == contest && board.is_frozen == is_frozen;
  });
  // It is out of the list while it changes, so a refresh that fails leaves nothing half done.
  Board board{contest, is_frozen};
  if (kept != boards_.end()) {
    board = std::move(*kept);
    boards_.erase(kept);
  }
  // All who waited for the lock during one refresh share the next.
  if (board.read_at <= asked_at) {
    board.read_at = std::chrono::steady_clock::now();
    database_.transaction(Access::kRead, [&](Connection& sql) { refresh(board, sql); });
  }
  if (boards_.size() == kBoardsKept) boards_.erase(boards_.begin());
  return boards_.emplace_back(std::move(board)).standings;
}

void Scoreboards::refresh(Board& board, Connection& sql) {
  const std::int64_t sum = sql.query("SELECT sum(revision) FROM users").front().number();
  if (std::exchange(board.revision_sum, sum) == sum) return;

  // An admin is left out, unless they became one after the end.
  std::map<Id, std::string> changed;
  for (const Row& row : sql.query(R"(
      SELECT id, revision, CASE WHEN promoted_at >= $1 THEN 0 ELSE is_admin END, name
      FROM users LEFT JOIN promotions ON user_id = id)",
                                  {board.contest.ends_at})) {
    const Id user = row.number(0);
    if (std::exchange(board.revisions[user], row.number(1)) == row.number(1)) continue;
    board.lines.erase(user);
    if (row.number(2) == 0) changed[user] = row.columns[3];
    if (changed.size() == kUsersPerQuery) read_lines(board, std::exchange(changed, {}), sql);
  }
  if (!changed.empty()) read_lines(board, changed, sql);
  board.standings = std::make_shared<Standings>(rank(board.lines, board.contest.problems.size()));
}

void Scoreboards::read_lines(Board& board, const std::map<Id, std::string>& names,
                             Connection& sql) {
  const Contest& contest = board.contest;
  Strings ids;
  for (const auto& [user, name] : names) ids.push_back(std::to_string(user));
  const std::string query = R"(
      SELECT user_id, problem, submitted_at, verdict FROM submissions
      WHERE purpose = 'verdict' AND submitted_at >= $1 AND submitted_at < $2 AND user_id IN ()";

  std::map<Id, Line> lines;
  for (const Row& row : sql.query(query + join(ids, ",") + ") ORDER BY user_id, id",
                                  {contest.starts_at, contest.ends_at})) {
    Id user = 0;
    std::string problem;
    Time at;
    std::string verdict;
    row.unpack(user, problem, at, verdict);
    const auto column = std::find(contest.problems.begin(), contest.problems.end(), problem);
    if (column == contest.problems.end()) continue;
    Line& line = lines[user];
    if (line.cells.empty())
      line = {user, names.at(user), std::vector<Cell>(contest.problems.size())};
    if (board.is_frozen && at >= contest.freezes_at()) verdict.clear();
    count(line, contest, line.cells[static_cast<std::size_t>(column - contest.problems.begin())],
          at, verdict);
  }
  for (auto& [user, line] : lines) board.lines[user] = std::make_shared<Line>(std::move(line));
}

}  // namespace spar::online
