#pragma once

#include <functional>

#include "grading/report.hpp"
#include "problem/problem.hpp"
#include "toolchain/judge_context.hpp"

namespace spar {

/// How one of a problem's solutions did against its label.
struct SolutionCheck {
  /// From the folder of solutions.
  std::string file;
  std::vector<Verdict> expected;
  /// Nothing if it was skipped, for want of its language or of a label.
  std::optional<Report> report{};
  std::string skipped_because{};
  /// How it missed its label.
  Strings shortfalls{};

  bool ok() const { return shortfalls.empty(); }
};

struct Verification {
  std::string problem;
  std::size_t case_count = 0;
  /// What is wrong with the problem, apart from its solutions' verdicts.
  Strings faults{};
  std::vector<SolutionCheck> solutions{};
  /// What could not be checked.
  Strings skipped{};

  bool ok() const;
};

/// Checks that every input is valid, that generated cases have their digests, that every solution
/// gets its label, and that the brute force agrees on the small cases. `observer` hears of each
/// solution as it is done. Once one solution has been judged, the others get only `patience`
/// between them, and those that it is not enough for are skipped.
Verification verify(Problem problem, const JudgeContext& context,
                    const std::function<void(const SolutionCheck&)>& observer,
                    Duration patience = Duration::max());

}  // namespace spar
