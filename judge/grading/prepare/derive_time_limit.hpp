#pragma once

#include "problem/cases/case_set.hpp"

namespace spar {

/// Derives the time limit from the accepted solutions, if none is given. The result is cached.
/// With no such solution it takes a default, and warns. JudgeError if they all fail.
void settle_time_limit(Problem& problem, const JudgeContext& context);

}  // namespace spar
