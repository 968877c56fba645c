#pragma once

#include "cli/terminal/console.hpp"
#include "diagnose/stress/stress.hpp"

namespace spar::cli {

/// One line, for a search that is under way.
std::string progress_of(const Coverage& coverage);

/// The verdict, with what was covered or what went wrong.
std::string describe(const StressResult& result, const Problem& problem, const Console& console);

}  // namespace spar::cli
