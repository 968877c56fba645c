#pragma once

#include "problem/problem.hpp"

// An upload is often a plain folder, where only the names of the files say what they are.
namespace spar::online {

/// InputError if an unpacked archive holds several problems, whether plain ones or packages.
void require_one_problem(const fs::path& folder);

/// Finds what the problem's own format has no place for: hints, an editorial, and in a plain folder
/// the right solutions. It warns of programs that are left unused.
void find_extras(Problem& problem, const Languages& languages);

}  // namespace spar::online
