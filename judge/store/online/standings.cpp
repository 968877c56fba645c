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

 private:
  double whole_ = 0;
  std::optional<double> most_;
  std::map<std::string, double> subtasks_;
};

void count_points(const Attempt& attempt, std::int64_t percent_lost, bool is_late, BestPoints& best,
                  Cell& cell) {
  const Points unscored{attempt.verdict == "AC" ? kPointsForAccepted : 0};
  const Points& points = attempt.points && !attempt.verdict.empty() ? *attempt.points : unscored;
  const bool is_best = best.add(points, static_cast<double>(100 - percent_lost) / 100);
  const bool is_only_a_slip =
      is_one_of(attempt.verdict, {"CE", "JE"}) && (cell.rejections > 0 || cell.solved_after);
  if (is_best && !is_only_a_slip) cell.best_submission = attempt.id;
  cell.is_late = cell.is_late || (is_late && best.total() > cell.points);
  cell.points = best.total();
  ++cell.tries;
}

void count_verdict(const Attempt& attempt, const Contest& contest, Span elapsed, Cell& cell) {
  // An accepted solution may still be bettered in points.
  if (attempt.verdict.empty() && (contest.has_points || !cell.solved_after)) ++cell.pending;
  if (cell.solved_after || is_one_of(attempt.verdict, {"", "CE", "JE"})) return;
  if (attempt.verdict == "AC") {
    cell.solved_after = elapsed;
  } else {
    ++cell.rejections;
  }
}

}  // namespace

bool Line::add_up(const Contest& contest, const Window& window,
                  const std::vector<Attempt>& attempts) {
  cells.resize(contest.problems.size());
  std::map<std::string, BestPoints> best;
  for (const Attempt& attempt : attempts) {
    const Time at = attempt.submitted_at;
    const auto column = std::ranges::find(contest.problems, attempt.problem);
    if (column == contest.problems.end() || !window.holds(at)) continue;
    Cell& cell = cells[static_cast<std::size_t>(column - contest.problems.begin())];
    count_points(attempt, contest.percent_lost(at, window), at >= window.ends_at,
                 best[attempt.problem], cell);
    count_verdict(attempt, contest, at - window.starts_at, cell);
  }
  for (const Cell& cell : cells) {
    points = rounded_points(points + cell.points);
    if (!cell.solved_after) continue;
    const auto minute = std::chrono::floor<minutes>(*cell.solved_after);
    ++solved;
    penalty += minute + cell.rejections * std::chrono::floor<minutes>(contest.penalty);
    last_solved = std::max(last_solved, minute);
  }
  return !best.empty();
}

Standings::Standings(const Contest& contest, const Lines& lines)
    : columns(contest.problems.size()), has_points_(contest.has_points) {
  for (const auto& [user, line] : lines) {
    lines_.push_back(line);
    if (line->is_virtual) continue;
    places.push_back(line.get());
    for (std::size_t index = 0; index < columns.size(); ++index) {
      const std::optional<Span> time = line->cells[index].solved_after;
      if (!time) continue;
      Column& column = columns[index];
      ++column.solvers;
      column.first_solved_after = std::min(*time, column.first_solved_after.value_or(*time));
    }
  }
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
