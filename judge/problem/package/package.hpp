#pragma once

#include "problem/problem.hpp"

namespace spar {

constexpr const char* kPackageManifest = "problem.yaml";

/// Reads an ICPC package of the legacy or the 2025-09 format. What spar cannot judge is an
/// InputError that names it.
Problem load_package(const fs::path& folder);

/// How many cases BAPCtools has yet to make in a package.
constexpr const char* kGeneratorsManifest = "generators/generators.yaml";
std::size_t count_unmade_cases(const fs::path& folder);

}  // namespace spar
