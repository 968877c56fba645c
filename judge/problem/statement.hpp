#pragma once

#include "problem/problem.hpp"

namespace spar {

/// The statement's Markdown, with each {{constraint}} filled in. Empty if there is none.
std::string read_statement(const Problem& problem);

}  // namespace spar
