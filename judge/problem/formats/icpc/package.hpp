#pragma once

#include "problem/problem.hpp"

namespace spar {

constexpr const char* kPackageManifest = "problem.yaml";

/// Reads an ICPC package of the legacy or the 2025-09 format. What spar cannot judge is an
/// InputError that names it.
Problem load_package(const fs::path& folder, bool cases_only = false);

}  // namespace spar
