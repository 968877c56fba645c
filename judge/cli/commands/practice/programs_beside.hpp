#pragma once

#include "problem/problem.hpp"

// Contestants call their brute forces and generators by a few usual names.

namespace spar::cli {

/// Such as a_brute.py or brute.cpp, for a.cpp. The path begins as `source` does.
std::optional<std::string> brute_force_beside(const fs::path& source, const Languages& languages);
std::optional<std::string> generator_beside(const fs::path& source, const Languages& languages);

/// Whether a stress test can get the right answers only from a program of the user's.
inline bool needs_brute_force(const Problem& problem) {
  return problem.solutions.reference.empty() && !problem.solutions.supply_reference &&
         !problem.interacts();
}

}  // namespace spar::cli
