#pragma once

#include "cli/commands/command.hpp"
#include "json/findings.hpp"

namespace spar::cli {

/// Saves the counterexample as a test of the problem, unless a sample has the same input. A case
/// that cannot be saved is only a warning.
void save_counterexample(Explanation& explanation, const Problem& problem, App& app);

}  // namespace spar::cli
