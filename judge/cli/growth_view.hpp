#pragma once

#include "cli/console.hpp"
#include "diagnose/explanation.hpp"

namespace spar::cli {

/// The growth in words, with the timings that it rests on.
std::string describe(const Growth& growth, const Console& console);

}  // namespace spar::cli
