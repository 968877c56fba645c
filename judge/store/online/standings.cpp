#include "store/online/standings.hpp"

#include <algorithm>

namespace spar::online {
namespace {

using std::chrono::minutes;

/// Keeps the best that one user has had on one problem.
class BestPoints {
 public:
  /// Returns whether no earlier submission had more.
  bool add(const Points& points, double share) {
    for (const auto& [name, earned] : points.subtasks)
      subtasks_[name] = std::max(subtasks_[name], earned * share);
    if (points.most) most_ = std::max(most_.value_or(0), *points.most);
    whole_ = std::max(whole_, points.total * share);
    return whole_ == points.total * share;
  }

  double total() const {
    double sum = 0;
    for (const auto& [name, earned] : subtasks_) sum += earned;
    // Versions of a problem may differ in their subtasks.
    return rounded_points(std::max(whole_, std::min(sum, most_.value_or(sum))));
  }

  bool is_full() const { return most_ > 0 && total() >= *most_; }

 private:
  double whole_ = 0;
  std::optional<double> most_;
  std::map<std::string, double> subtasks_;
};

/// Fills in one cell, from one attempt after another.
class Tally {
 public:
  Tally(const Contest& contest, const Window& window) : contest_(contest), window_(window) {}

  void add(const Attempt& attempt) {
    const Points unscored{attempt.verdict == "AC" ? kPointsForAccepted : 0};
    const Points& points = attempt.points && !attempt.verdict.empty() ? *attempt.points : unscored;
    count_points(attempt, points);
    count_verdict(attempt, points);
  }

  const Cell& cell() const { return cell_; }

 private:
  void count_points(const Attempt& attempt, const Points& points) {
    const std::int64_t percent_kept = 100 - contest_.percent_lost(attempt.submitted_at, window_);
    const bool earns_most = earned_.add(points, static_cast<double>(percent_kept) / 100);
    const bool scores_most = scored_.add(points, 1);
    const bool is_only_a_slip =
        is_one_of(attempt.verdict, {"CE", "JE"}) && (cell_.rejections > 0 || cell_.solved_after);
    if ((percent_kept > 0 ? earns_most : scores_most) && !is_only_a_slip)
      cell_.best_submission = attempt.id;
    if (attempt.submitted_at >= window_.ends_at &&
        (percent_kept == 0 || earned_.total() > cell_.points)) {
      cell_.is_late = true;
    }
    cell_.points = earned_.total();
    ++cell_.tries;
  }

  void count_verdict(const Attempt& attempt, const Points& points) {
    const Span elapsed = attempt.submitted_at - window_.starts_at;
    // An accepted solution may still be bettered in points.
    if (attempt.verdict.empty() && (contest_.has_points || !cell_.solved_after)) {
      ++cell_.pending;
      cell_.pending_after = cell_.pending_after.value_or(elapsed);
    }
    if (cell_.solved_after || is_one_of(attempt.verdict, {"", "CE", "JE"})) return;
    if ((attempt.verdict == "AC" && !points.is_partial()) ||
        (contest_.has_points && scored_.is_full())) {
      cell_.solved_after = elapsed;
    } else {
      ++cell_.rejections;
    }
  }

  const Contest& contest_;
  const Window& window_;
  Cell cell_;
  /// After and before the penalties for being late.
  BestPoints earned_;
  BestPoints scored_;
};

/// From the attempts that were sent from `start` to before `end`.
std::vector<Cell> cells_of(const Contest& contest, const Window& window,
                           const std::vector<Attempt>& attempts, Time start, Time end) {
  std::vector<Tally> tallies(contest.problems.size(), Tally(contest, window));
  for (const Attempt& attempt : attempts) {
    const auto column = std::ranges::find(contest.problems, attempt.problem);
    if (column != contest.problems.end() && attempt.submitted_at >= start &&
        attempt.submitted_at < end)
      tallies[static_cast<std::size_t>(column - contest.problems.begin())].add(attempt);
  }
  std::vector<Cell> cells;
  cells.reserve(tallies.size());
  for (const Tally& tally : tallies) cells.push_back(tally.cell());
  return cells;
}

bool has_tries(const std::vector<Cell>& cells) {
  return std::ranges::any_of(cells, [](const Cell& cell) { return cell.tries > 0; });
}

Standings::Column column_at(std::size_t index, const std::vector<const Line*>& places) {
  Standings::Column column;
  Span first_solved = Span::max();
  Span first_pending = Span::max();
  for (const Line* line : places) {
    const Cell& cell = line->cells[index];
    if (cell.solved_after) ++column.solvers;
    first_solved = std::min(first_solved, cell.solved_after.value_or(Span::max()));
    first_pending = std::min(first_pending, cell.pending_after.value_or(Span::max()));
  }
  if (column.solvers > 0 && first_solved <= first_pending) column.first_solved_after = first_solved;
  return column;
}

}  // namespace

bool Line::add_up(const Contest& contest, const Window& window,
                  const std::vector<Attempt>& attempts) {
  cells = cells_of(contest, window, attempts, window.starts_at, window.closes_at);
  if (contest.is_homework && !attempts.empty() && attempts.back().submitted_at >= window.closes_at)
    cells_after_closing = cells_of(contest, window, attempts, window.closes_at, Time::max());
  for (const Cell& cell : cells) {
    points = rounded_points(points + cell.points);
    if (!cell.solved_after) continue;
    const auto minute = std::chrono::floor<minutes>(*cell.solved_after);
    ++solved;
    penalty += minute + cell.rejections * std::chrono::floor<minutes>(contest.penalty);
    last_solved = std::max(last_solved, minute);
  }
  return has_tries(cells) || has_tries(cells_after_closing);
}

bool Line::has_place() const { return !is_virtual && has_tries(cells); }

bool Line::is_pending() const {
  return std::ranges::any_of(cells, [](const Cell& cell) { return cell.pending > 0; });
}

const Cell& Line::work_on(std::size_t column) const {
  return (cells[column].tries > 0 || cells_after_closing.empty() ? cells
                                                                 : cells_after_closing)[column];
}

Standings::Standings(const Contest& contest, const Lines& lines) : has_points_(contest.has_points) {
  for (const auto& [user, line] : lines) {
    lines_.push_back(line);
    if (line->has_place()) places.push_back(line.get());
  }
  for (std::size_t index = 0; index < contest.problems.size(); ++index)
    columns.push_back(column_at(index, places));
  std::ranges::stable_sort(
      places, [&](const Line* left, const Line* right) { return is_better(*left, *right); });
}

const Line* Standings::line_of(Id user) const {
  const auto found = std::ranges::lower_bound(lines_, user, {}, &Line::user_id);
  return found != lines_.end() && (*found)->user_id == user ? found->get() : nullptr;
}

std::size_t Standings::rank_of(const Line& line) const {
  const auto rest = std::ranges::partition_point(
      places, [&](const Line* other) { return is_better(*other, line); });
  return static_cast<std::size_t>(rest - places.begin()) + 1;
}

bool Standings::is_better(const Line& one, const Line& other) const {
  if (has_points_) return one.points > other.points;
  return std::tuple(-one.solved, one.penalty, one.last_solved) <
         std::tuple(-other.solved, other.penalty, other.last_solved);
}

}  // namespace spar::online
