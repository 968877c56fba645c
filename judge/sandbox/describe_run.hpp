#pragma once

#include <string>

#include "sandbox/run.hpp"

namespace spar {

/// How a run that did not succeed ended, in words that follow its name: "went over the time
/// limit of 1 s".
std::string describe(const Ending& run, const Limits& limits, Role role = Role::kProgram);

/// The first and the last lines of standard error, made printable, with a mark at the cut.
std::string excerpt_of_errors(const Outcome& run);

/// `describe`, with `excerpt_of_errors` on the lines after it.
std::string describe_with_errors(const Outcome& run, const Limits& limits);

}  // namespace spar
