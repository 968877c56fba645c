#pragma once

#include <variant>

#include "diagnose/explanation.hpp"
#include "diagnose/growth/growth_timer.hpp"

namespace spar {

/// An input that ran out of time, though one of a quarter the size took next to none.
struct StuckInput {
  std::string input;
};

/// Inputs of one kind, at any size.
struct GrowthFamily {
  std::string name;
  SizedInputs::Maker make;
  /// That of the failing input, and the largest that the problem has.
  std::uint64_t size;
  std::uint64_t full_size;

  static GrowthFamily of(const SolutionTester& tester, const CaseSpec& spec);
};

/// Times the solution and the reference at doubling sizes. It takes about `budget` at most.
std::variant<Growth, StuckInput> measure_growth(const SolutionTester& tester,
                                                const GrowthFamily& family, Duration budget);

// These are for a growth whose exponent is known.

bool grows_too_fast(const Growth& growth);

/// What to mend, by the timings alone.
std::string advice_on(const Growth& growth);

}  // namespace spar
