#pragma once

#include <cstdint>

#include "support/fs/fd.hpp"
#include "support/units.hpp"

// These work on folders that untrusted programs wrote: they follow no links, and take back any
// permission that was dropped to hide something.

namespace spar {

struct TreeSize {
  Bytes bytes;
  std::uint64_t files = 0;
};

/// What lies under `folder`. Files may come and go meanwhile.
TreeSize measure_tree(const fs::path& folder);

/// Removes `path` and all under it. Returns whether it is gone.
bool remove_tree(const fs::path& path) noexcept;

}  // namespace spar
