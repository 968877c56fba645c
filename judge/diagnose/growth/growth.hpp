#pragma once

#include <variant>

#include "diagnose/explanation.hpp"

namespace spar {

/// An input that ran out of time, though one of a quarter the size took next to none.
struct StuckInput {
  std::string input;
};

/// Times the solution and the reference on the spec's family, at doubling sizes up to its own.
/// It takes about `budget` at most.
std::variant<Growth, StuckInput> measure_growth(const SolutionTester& tester, const CaseSpec& spec,
                                                Duration budget);

/// What to mend, for a growth whose exponent is known.
std::string advice_on(const Growth& growth);

}  // namespace spar
