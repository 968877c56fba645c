#pragma once

#include <limits>
#include <set>

#include "diagnose/explain.hpp"

namespace spar {

/// What a stress test has tried.
struct Coverage {
  std::uint64_t runs = 0;
  std::uint64_t different_inputs = 0;
  /// The exhaustive walk has given every input of up to this size, and this many in all.
  Bytes complete_to{};
  std::uint64_t exhaustive_inputs = 0;
  std::set<std::string> families{};
  /// How many of the different inputs came from a package's generators.
  std::uint64_t package_inputs = 0;
  Bytes largest_input{};
  Duration time{};
  /// Where the inputs came from a shape: its text, and InputShape::evidence.
  std::string shape{};
  std::string evidence{};
  /// Every input of that shape was tried whose sizes go up to this, with the simplest values.
  std::uint64_t complete_to_size = 0;
  /// How many of its inputs the validator or the reference could not take.
  std::uint64_t refused_inputs = 0;
  /// Whether the search ended early, because the shape gave no new input.
  bool is_exhausted = false;
};

struct StressResult {
  /// kAccepted if nothing differed.
  Verdict verdict = Verdict::kAccepted;
  Coverage coverage{};
  /// For a failure or a judge error: where the input came from.
  std::optional<CaseSpec> spec{};
  /// What went wrong, for a judge error or a compile error. Printable.
  std::string error{};
  /// For a judge error: the input that caused it.
  std::optional<Excerpt> input{};
  std::optional<Explanation> explanation{};
  /// For a compile error.
  Compilation compile{};
};

/// Tries generated inputs until one fails, and explains that one. It is the first in the plan's
/// order, however many run at once.
struct Stress {
  static constexpr auto kNoEnd = std::numeric_limits<std::uint64_t>::max();

  SolutionTester& tester;
  std::uint64_t seed;
  /// The search ends at whichever of these comes first.
  std::uint64_t count;
  Duration time;
  std::uint64_t largest_size;
  /// For the explanation. With none, the failing input is reported as it is.
  std::optional<Effort> effort;
  /// Hears of the search a few times a second.
  std::function<void(const Coverage&)> observer;

  StressResult run() const;
};

}  // namespace spar
