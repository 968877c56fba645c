#pragma once

#include "diagnose/explanation.hpp"
#include "problem/cases/input_shape.hpp"

namespace spar {

/// A failure, with what is known of where its input came from.
struct FailureOrigin {
  Failure failure;
  Validity validity = Validity::kStored;
  std::optional<CaseSpec> spec{};
  /// Valid inputs besides the problem's stored ones.
  std::vector<Case> cases{};
  /// For an input that was made from a shape: that shape, and the rules of it that were in force.
  const InputShape* shape = nullptr;
  const shape::Shape* rules = nullptr;
  /// Finds a smaller input that fails alike among those that are known to be valid. It is the last
  /// resort, for an input that cannot be shrunk.
  std::function<std::optional<Failure>(const Failure&, const std::stop_token&)> find_smaller{};
};

struct Effort {
  /// About how long an explanation may take.
  Duration time{};
  /// Whether it looks for the cause in the source, and not only for a small input or a growth.
  bool names_lines = true;
  /// Inputs that are no use as a counterexample, since they and their answers must not be shown.
  std::function<bool(const std::string&)> is_secret = [](const std::string&) { return false; };
};

/// Finds out what it can about a failure. With no effort, it only says what vouches
/// for the input. A fault of the judge on the way is only a note: the verdict stands.
Explanation explain(const SolutionTester& tester, FailureOrigin origin,
                    std::optional<Effort> effort);

/// The same for the first failure in the report on `cases`.
Explanation explain(Problem problem, const JudgeContext& context, const Source& source,
                    const std::vector<Case>& cases, const Report& report, Effort effort);

/// Nothing unless a compile error is a known pitfall.
std::optional<Explanation> explain_compile_error(const Source& source, const Report& report);

}  // namespace spar
