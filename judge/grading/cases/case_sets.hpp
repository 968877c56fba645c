#pragma once

#include "problem/cases/case_set.hpp"

namespace spar {

/// The samples and then the rest, which are generated if they are not in the cache. Here and below,
/// the reference answers those that have no answer.
CaseSet all_cases(const Problem& problem, const JudgeContext& context);

/// The samples and then `saved`. The problem may have changed since those were saved, so its
/// reference answers them anew, and those that are no longer valid are left out with a warning.
CaseSet samples_and(const std::vector<Case>& saved, const Problem& problem,
                    const JudgeContext& context);

enum class CaseScope { kSamples, kAll };

/// Makes those of the planned cases, which become stored ones.
void make_planned_cases(Problem& problem, const JudgeContext& context, CaseScope scope);

}  // namespace spar
