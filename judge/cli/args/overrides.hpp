#pragma once

#include "cli/args/shared_options.hpp"
#include "problem/problem.hpp"

namespace spar::cli {

/// The problem under the rules, and with the programs, that the command line gives.
Problem with_overrides(Problem problem, const SharedOptions& options);

}  // namespace spar::cli
