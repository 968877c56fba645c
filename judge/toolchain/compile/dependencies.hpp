#pragma once

#include "support/fs/fd.hpp"

// A build's key covers its source, local files, flags and compiler. These cover the rest: the
// installed headers that it read, which the compiler lists in out/dependencies.d.

namespace spar {

void record_dependencies(const fs::path& build);

/// Whether none of them has changed since it was recorded.
bool dependencies_are_unchanged(const fs::path& build);

}  // namespace spar
