#pragma once

#include "problem/problem.hpp"

namespace spar {

constexpr const char* kManifest = "problem.json";

/// Reads a folder with a problem.json, as docs/guides/problems.md describes it.
Problem load_own_format(const fs::path& folder);

}  // namespace spar
