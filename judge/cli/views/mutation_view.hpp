#pragma once

#include "cli/terminal/console.hpp"
#include "study/mutation.hpp"

namespace spar::cli {

/// Each mutant that the cases miss, with the case that would catch it, and then the counts.
std::string describe(const Mutation& mutation, const Console& console);

}  // namespace spar::cli
