#pragma once

#include "cli/terminal/console.hpp"
#include "json/findings.hpp"

namespace spar::cli {

/// An explanation as the terminal shows it. `headline` is the failure that the screen already
/// reports, or an empty one.
std::string describe(const Explanation& explanation, const CaseResult& headline,
                     const Console& console);

}  // namespace spar::cli
