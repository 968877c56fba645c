#pragma once

#include "store/online/contest.hpp"
#include "store/online/points.hpp"

// The rules by which submissions become ranks.
namespace spar::online {

/// One user on one problem.
struct Cell {
  /// Those before it was solved. A compile error or a judge error is none.
  std::int64_t rejections = 0;
  /// Those that are not judged yet, or that the freeze keeps back.
  std::int64_t pending = 0;
  /// When the first of those was sent, from the start of the contest.
  std::optional<Span> pending_after{};
  /// To solve a problem is to earn all of its points. Where points decide the ranks, several
  /// submissions may do that together.
  std::optional<Span> solved_after{};
  /// The best of each subtask over all submissions, each less its own penalty for being late.
  double points = 0;
  /// All that were sent, and of those the last with the most points.
  std::int64_t tries = 0;
  Id best_submission = 0;
  /// Whether a late one has added to the points.
  bool is_late = false;
};

/// A submission, as far as it counts.
struct Attempt {
  Id id;
  std::string problem;
  Time submitted_at;
  /// Empty if it cannot be shown.
  std::string verdict;
  std::optional<Points> points;
};

struct Line {
  Id user_id = 0;
  std::string name{};
  /// Whether they took it on their own clock, and so have no place.
  bool is_virtual = false;
  std::vector<Cell> cells{};
  std::int64_t solved = 0;
  std::chrono::minutes penalty{};
  std::chrono::minutes last_solved{};
  double points = 0;
  /// What was sent for homework after it had closed. It earns nothing, and counts in no total.
  std::vector<Cell> cells_after_closing{};

  /// Fills in the cells and the totals from the user's attempts, which are in order. Returns
  /// whether any of them is in a cell.
  bool add_up(const Contest& contest, const Window& window, const std::vector<Attempt>& attempts);
  bool has_place() const;
  bool is_pending() const;
  /// The cell, or if that is empty, the one after the closing.
  const Cell& work_on(std::size_t column) const;
};
using Lines = std::map<Id, std::shared_ptr<const Line>>;

/// With points, the most points come first. By the ICPC's rules it is the most solved, then the
/// least penalty, then the earliest last solution.
struct Standings {
  struct Column {
    std::size_t solvers = 0;
    /// Nothing while an earlier submission is pending.
    std::optional<Span> first_solved_after{};
  };

  Standings() = default;
  Standings(const Contest& contest, const Lines& lines);

  /// Null if the user has sent nothing.
  const Line* line_of(Id user) const;
  /// Ties share one. For a virtual line, it is the rank that it would have had.
  std::size_t rank_of(const Line& line) const;

  /// The best first.
  std::vector<const Line*> places;
  std::vector<Column> columns;

 private:
  bool is_better(const Line& one, const Line& other) const;

  bool has_points_ = false;
  /// In the order of the users' ids.
  std::vector<std::shared_ptr<const Line>> lines_;
};

}  // namespace spar::online
