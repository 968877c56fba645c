#pragma once

#include "diagnose/shapes/shaped_failure.hpp"
#include "diagnose/shrink/smallest_failure.hpp"
#include "shape/shrink/shrinker.hpp"

namespace spar {

/// Offers a SmallestFailure ever smaller inputs, in each way that the problem allows: by lowering
/// what its generator draws, by moves on its shape, and by trying every shorter input.
struct ShrinkInput {
  const SolutionTester& tester;
  /// What made the failing input, if that is known.
  const std::optional<CaseSpec>& spec;
  const ShapedFailure& shaped;
  SmallestFailure& smallest;
  Duration budget;
  std::stop_token cancel;
  /// Is told whether the input was shrunk, and what stood in the way.
  Explanation& result;

  /// Returns the smallest failing input that the generator itself can print, if it found one.
  std::optional<std::string> run();

 private:
  std::optional<std::string> shrink_draws();
  void shrink_with_validator();
  void shrink_with_inferred_shape();
  /// With the best input so far.
  shape::Shrinker shrinker_for(const shape::Shape& rules);
  void reduce_and_search(shape::Shrinker& shrinker);
  bool try_every_shorter();
};

}  // namespace spar
