#pragma once

#include "cli/console.hpp"
#include "json/findings.hpp"

namespace spar::cli {

/// An explanation as the terminal shows it. `said` is a cause that the screen already holds.
std::string describe(const Explained& explained, const std::string& said, const Console& console);

}  // namespace spar::cli
