#pragma once

#include "grading/report.hpp"
#include "problem/scoring.hpp"

namespace spar {

/// Adds up the results of all of a problem's cases. JudgeError if its checker gave scores that the
/// format forbids.
Score score_of(const Scoring& scoring, const std::vector<CaseResult>& cases);

}  // namespace spar
