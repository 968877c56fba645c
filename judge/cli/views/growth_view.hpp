#pragma once

#include "cli/terminal/console.hpp"
#include "diagnose/explanation.hpp"

namespace spar::cli {

/// The growth in words, with the timings that it rests on.
std::string describe(const Growth& growth, const Console& console);

/// An estimate, with no more digits than it deserves.
std::string roughly(Duration time);

}  // namespace spar::cli
