#pragma once

#include "problem/cases.hpp"

namespace spar {

/// Derives the time limit from the accepted solutions, if none is given. The result is cached.
/// With no such solution it takes a default, and warns. JudgeError if they all fail.
void settle_time_limit(Problem& problem, const Workshop& workshop);

}  // namespace spar
