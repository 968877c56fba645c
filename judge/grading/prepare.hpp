#pragma once

#include "problem/cases.hpp"

// What a package leaves to be found by running its programs.

namespace spar {

/// Derives the time limit from the accepted solutions, if none is given. The result is cached.
/// JudgeError if none of them can be timed.
void settle_time_limit(Problem& problem, const Workshop& workshop);

/// Moves the input validators whose languages are not installed to `skipped`.
void drop_unusable_validators(Problem& problem, const Workshop& workshop);

/// Takes an accepted solution for the reference, if there is none and its output can stand for an
/// answer file.
void choose_reference(Problem& problem, const Workshop& workshop);

}  // namespace spar
