#pragma once

#include "cli/app.hpp"
#include "json/findings.hpp"

namespace spar::cli {

/// Saves the counterexample as a test of the problem, unless a sample has the same input. A case
/// that cannot be saved is only a warning.
Explained keep(App& app, const Problem& problem, Explanation explanation);

}  // namespace spar::cli
