#pragma once

#include "cli/commands/command.hpp"

// Reasons why another judge may give another verdict.

namespace spar::cli {

/// Warns of the causes that lie outside the solution's algorithm.
void warn_of_other_causes(const CaseResult& failure, const Source& source, const Problem& problem,
                          App& app);

/// Warns if `time` is within the limit only because the language gets more than others.
void warn_of_time_factor(Duration time, const Language& language, const Problem& problem,
                         Console& console);

}  // namespace spar::cli
