#pragma once

#include <set>

#include "diagnose/crash/sanitized.hpp"
#include "diagnose/solution_tester.hpp"

namespace spar {

/// An inferred shape may allow an input that the statement forbids. The reference often shows it,
/// so a failure counts only where that behaves as it does on valid inputs.
class ReferenceCheck {
 public:
  /// `valid_input` is small. The build with sanitizers starts now, and may take about `time`.
  ReferenceCheck(const SolutionTester& tester, std::string valid_input, Duration time);

  /// Whether the answer is blank, or has a value such as INT_MAX that a search starts from.
  bool has_unset_answer(const Failure& failure) const;

  /// Whether the sanitizers find a fault in the reference. It waits for their build.
  bool finds_fault_on(const std::string& input) const;

  /// The same, unless they also find one on an input that is known to be valid.
  bool finds_new_fault_on(const std::string& input) const;

 private:
  const SolutionTester& tester_;
  std::string valid_input_;
  /// The stored answers show what is usual for this problem.
  bool has_blank_answer_ = false;
  std::set<std::string, std::less<>> usual_extremes_;
  std::optional<Sanitized> sanitized_;
};

}  // namespace spar
