#pragma once

#include "problem/cases/case_set.hpp"

namespace spar {

/// Appends a case to `cases` for each plan. Their files last as long as the result does. Each case
/// is cached as soon as it is made, so an interruption loses only those under way. JudgeError if a
/// program fails, or makes an input that is not valid.
Cache::Entry make_cases(const std::vector<CasePlan>& plans, const Problem& problem,
                        const JudgeContext& context, std::vector<Case>& cases);

}  // namespace spar
