#pragma once

#include "diagnose/generators/generator.hpp"

namespace spar {

/// Lets a solution read the file that a contestant's generator writes, and write its output to a
/// file of its own. The standard streams keep working. A solution whose files cannot be worked out
/// gets a warning. No other call on `solution` may be under way.
void share_files(const Generator& generator, Runner& solution, Progress& progress);

}  // namespace spar
