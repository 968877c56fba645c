#pragma once

#include "diagnose/explain.hpp"
#include "diagnose/shapes/reference_check.hpp"
#include "diagnose/stress/shape_plan.hpp"
#include "diagnose/stress/stress.hpp"

namespace spar {

/// Where a stress test with no generator gets its inputs, and how far it can trust them.
class ShapeSource {
 public:
  /// InputError if no shape fits the problem's cases.
  ShapeSource(const Stress& stress, InputShape found);

  const InputShape known;
  ShapePlan plan;

  /// Whether the input was made from the shape, and is no stored one.
  static bool has_made(const CaseSpec& spec) { return spec.name != ShapePlan::kStored; }

  /// Whether only an inferred shape vouches for it.
  bool is_doubtful(const CaseSpec& spec) const;

  /// Whether a failure is likely to be on a valid input. Any thread may call it.
  bool trusts(const CaseSpec& spec, const Failure& failure, const std::string& input);

  /// Adds what it knows of the input.
  void describe(FailureOrigin& origin) const;

 private:
  const Stress& stress_;
  std::once_flag has_builds_;
  std::optional<ReferenceCheck> reference_check_;
  std::optional<Sanitized> sanitized_solution_;
};

}  // namespace spar
