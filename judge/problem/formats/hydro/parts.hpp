#pragma once

#include "problem/formats/package_parts.hpp"

namespace spar::hydro {

/// A problem's config.yaml, and the folder of the files that it names.
struct HydroConfig {
  Setting root;
  fs::path folder;
  /// That of the cases, which may lie one level further down.
  fs::path data;

  /// `name` is a text, or a map with the key "file". Hydro keeps the files in one flat folder.
  fs::path file(const Setting& name) const;
};

/// Fills in the checker, the interactor or the manager, and what is built with each submission.
void read_programs(const HydroConfig& config, Problem& problem);

/// Fills in the cases, their limits and the scoring.
void read_subtasks(const HydroConfig& config, Problem& problem);

}  // namespace spar::hydro
