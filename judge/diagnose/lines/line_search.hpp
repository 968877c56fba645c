#pragma once

#include "diagnose/explain.hpp"
#include "diagnose/lines/examination.hpp"
#include "support/deadline.hpp"

namespace spar {

/// Looks for the line to change, beside the other steps of an explanation.
class LineSearch {
 public:
  /// If the failure is over a limit, it is profiled from now on, in the background.
  LineSearch(const SolutionTester& tester, const FailureOrigin& origin, Duration budget);

  /// Starts the builds that `examine` needs, so that they go on while the input is shrunk.
  void prepare();

  /// For the smallest failure, unless the program is only slow. `inputs` are other valid ones.
  void examine(const Failure& failure, Strings inputs);

  /// Adds the best of what was found to an explanation, whose growth must be there already.
  void conclude(Explanation& explanation);

 private:
  const SolutionTester& tester_;
  const FailureOrigin& origin_;
  Duration budget_;
  Stopwatch clock_;
  Deadline deadline_;
  /// A copy, since the explanation changes the origin's while it is profiled.
  Failure first_failure_;
  Examination first_examination_;
  std::future<Findings> costs_;
  std::optional<Rebuilds> rebuilds_;
  Findings faults_;
  Strings notes_;
};

/// The lines of a compile error that one of the language's hints is about.
Findings find_compile_pitfalls(std::string_view errors, const Source& source);

}  // namespace spar
