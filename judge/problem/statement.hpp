#pragma once

#include "problem/problem.hpp"

namespace spar {

/// The statement as Markdown, with each {{constraint}} filled in. Empty if there is none.
std::string read_statement(const Problem& problem);

/// The same for the editorial.
std::string read_editorial(const Problem& problem);

/// The same for each hint, the gentlest first. A line that begins with "## " starts one.
Strings read_hints(const Problem& problem);

}  // namespace spar
