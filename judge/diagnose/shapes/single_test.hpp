#pragma once

#include "diagnose/shapes/shaped_failure.hpp"

// An input often holds several tests, which a solution answers one after another.

namespace spar {

/// The one test that gets a wrong answer, with its part of the stored answer. If it passes alone,
/// an earlier test comes with it. Nothing unless the input is made of separate tests, and the
/// answer can be split among them.
std::optional<Failure> single_out_test(const SolutionTester& tester, const Failure& whole,
                                       const ShapedFailure& shaped, const std::stop_token& cancel);

/// Whether a small failing input is made of separate tests, each of which passes alone.
bool do_tests_pass_alone(const SolutionTester& tester, const Failure& failure,
                         const shape::Shape& rules);

}  // namespace spar
