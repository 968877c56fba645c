#pragma once

#include "diagnose/explanation.hpp"

namespace spar {

/// A failure, with what is known of where its input came from.
struct FailureOrigin {
  Failure failure;
  std::optional<CaseSpec> spec{};
  /// Finds a smaller input that fails alike among those that are known to be valid. It is the last
  /// resort, for an input that cannot be shrunk.
  std::function<std::optional<Failure>(const Failure&, const std::stop_token&)> find_smaller{};
};

/// Finds out what it can about a failure, in about `budget`. A fault of the judge on the way is
/// only a note: the verdict stands.
Explanation explain(const SolutionTester& tester, FailureOrigin origin, Duration budget);

/// The same for the first failure in the report on `cases`.
Explanation explain(Problem problem, const JudgeContext& context, const Source& source,
                    const std::vector<Case>& cases, const Report& report, Duration budget);

}  // namespace spar
