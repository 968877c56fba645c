#pragma once

#include "diagnose/explanation.hpp"
#include "diagnose/shrink/smallest_failure.hpp"

namespace spar {

/// Offers a SmallestFailure ever smaller inputs, in each way that the problem allows: by lowering
/// what its generator draws, by cutting the text, and by trying every shorter input.
struct ShrinkInput {
  const SolutionTester& tester;
  /// What made the failing input, if that is known.
  const std::optional<CaseSpec>& spec;
  SmallestFailure& smallest;
  std::stop_token cancel;
  /// Is told whether the input was shrunk, and what stood in the way.
  Explanation& result;

  void run();

 private:
  void shrink_draws();
  void shrink_other_seeds();
  bool try_every_shorter();
};

}  // namespace spar
