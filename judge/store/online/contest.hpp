#pragma once

#include "store/online/connection.hpp"

namespace spar::online {

/// What one user has of a contest that the others do not. To have one is to have signed up.
struct Entry {
  /// When they took it on their own clock, after its end. Zero if they did not.
  Time starts_at{};
  /// An extension. Zero if they have none.
  Time ends_at{};

  bool is_virtual() const { return starts_at != Time(); }
};

/// When one user's submissions count.
struct Window {
  Time starts_at;
  Time ends_at;
  /// Later than the end where late homework still earns points.
  Time closes_at;

  bool holds(Time time) const { return time >= starts_at && time < closes_at; }
};

/// A contest, or homework. Submissions name none: each one that a participant sends to its problems
/// within their window counts.
struct Contest {
  static constexpr std::size_t kMostProblems = 26;
  static constexpr std::size_t kMostHomeworkProblems = 100;

  Id id = 0;
  std::string title{};
  Time starts_at{};
  Time ends_at{};
  /// The last stretch, whose results the scoreboard keeps back until it is revealed.
  Span freeze{};
  /// For each rejected attempt at a problem that is then solved.
  Span penalty = std::chrono::minutes(20);
  /// Whether the freeze is over. For homework with help: whether its editorials and solutions are
  /// open before it has closed.
  bool is_revealed = false;
  /// They are called A, B and so on.
  Strings problems{};
  bool is_homework = false;
  /// Whether points decide the ranks. Otherwise the ICPC's rules do.
  bool has_points = false;
  /// Only its students take part. Zero for everyone.
  Id group_id = 0;
  bool needs_sign_up = false;
  /// For homework: whether there are hints and explanations.
  bool gives_help = false;
  /// For homework: the percent of the points that each day of delay costs, from its first moment.
  std::int64_t late_penalty = 100;
  /// Those who were students at this time take part too, besides those who are at its end. It is an
  /// earlier end that has been moved, or when it was saved with an end in the past. Zero for none.
  Time roster_at{};
  /// The problems that it does not open, since it was already over when it was saved with them.
  Strings withheld{};

  /// These two are read, and not saved.
  std::string group_name{};
  Time latest_extension{};

  Time freezes_at() const { return ends_at - freeze; }
  bool has_started(Time now) const { return now >= starts_at; }
  /// Whether its scoreboard is frozen, or is going to be.
  bool has_freeze() const { return freeze > Span(0) && !is_revealed; }
  bool is_frozen(Time now) const { return has_freeze() && now >= freezes_at(); }
  bool holds(const std::string& problem) const { return is_one_of(problem, problems); }
  bool withholds(const std::string& problem) const { return is_one_of(problem, withheld); }
  bool shares_problem_with(const Contest& other) const;

  Window window_for(const Entry& entry) const;
  /// That of the participant with the latest extension.
  Window widest_window() const { return window_for({.ends_at = latest_extension}); }
  /// For all but those with an extension.
  bool is_over(Time now) const { return now >= window_for({}).closes_at; }
  bool has_closed(Time now) const { return now >= widest_window().closes_at; }
  /// Whether someone can still earn something, or its results are still frozen.
  bool is_under_way(Time now) const { return widest_window().holds(now) || is_frozen(now); }
  /// How much of its points a submission loses for being late.
  std::int64_t percent_lost(Time submitted_at, const Window& window) const;

  /// "A" for the first problem, and "AA" for the one after "Z".
  static std::string label_at(std::size_t index);
  /// Empty if it does not hold that problem.
  std::string label_of(const std::string& problem) const;

  friend bool operator==(const Contest&, const Contest&) = default;
};

}  // namespace spar::online
