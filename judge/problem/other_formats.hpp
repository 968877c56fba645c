#pragma once

#include <optional>
#include <string>

#include "support/fd.hpp"

// Formats that spar does not read. Their cases alone, without their checkers, limits and
// generators, would give wrong verdicts.

namespace spar {

/// The file by which a folder is known to be in another format.
struct Marker {
  fs::path file;
  /// Such as "a Polygon package, which spar does not read".
  std::string format;
};

/// The first in `folder`, or in the folders up to `depth` levels beneath it.
std::optional<Marker> find_marker(const fs::path& folder, int depth);

}  // namespace spar
