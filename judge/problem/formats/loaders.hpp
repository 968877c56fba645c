#pragma once

#include "problem/problem.hpp"

// Which format a folder is in, and what reads it.

namespace spar {

struct Loader {
  /// Such as "a Polygon package".
  const char* format;
  /// The file by which a folder is known to be in this format.
  const char* marker;
  /// Null for a format that spar does not read. It is refused, since its cases alone may give wrong
  /// verdicts. With `cases_only`, a problem that cannot be read in full gives its stored cases.
  Problem (*load)(const fs::path& folder, bool cases_only) = nullptr;
  /// A further test, where other formats have a file of the same name.
  bool (*confirms)(const fs::path& marker) = nullptr;
};

/// Null for a plain folder.
const Loader* loader_for(const fs::path& folder);

/// Whether a folder is in a format that spar reads.
bool has_manifest(const fs::path& folder);

/// By its format's loader, or else as a folder of cases.
Problem load_problem(const fs::path& folder, bool cases_only);

/// The name of a marker in a folder that is read as plain cases. InputError unless `cases_only`.
std::string ignore_marker(const Loader& loader, const fs::path& folder, bool cases_only);

[[noreturn]] void refuse_partial_problem(const std::string& reason);

constexpr const char* kManifest = "problem.json";

/// Reads a folder with a problem.json, as docs/guides/problems.md describes it.
Problem load_own_format(const fs::path& folder);

constexpr const char* kPackageManifest = "problem.yaml";

/// Reads an ICPC package of the legacy or the 2025-09 format. What spar cannot judge is an
/// InputError that names it.
Problem load_package(const fs::path& folder, bool cases_only = false);

}  // namespace spar
