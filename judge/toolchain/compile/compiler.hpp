#pragma once

#include <string>

#include "support/fs/cache.hpp"
#include "support/fs/fd.hpp"
#include "support/progress.hpp"
#include "toolchain/compile/layout.hpp"
#include "toolchain/languages/toolchain.hpp"

namespace spar {

/// Runs one toolchain's compiler in a sandbox.
struct Compiler {
  const Toolchain& toolchain;
  Confinement confinement;
  const Cache& cache;
  Progress& progress;

  struct Result {
    bool succeeded = false;
    /// What the compiler said.
    std::string message{};
    /// A sentence on how it ended, if it was stopped or failed in silence.
    std::string ending{};
  };

  /// On success the empty folder `build` holds the copied source, and `out/` with what was made.
  Result compile(const Source& source, const Layout& layout, const fs::path& build) const;
};

// A build's key covers its source, local files, flags and compiler. These cover the rest: the
// installed headers that it read, which the compiler lists in out/dependencies.d.

void record_dependencies(const fs::path& build);

/// Whether none of them has changed since it was recorded.
bool dependencies_are_unchanged(const fs::path& build);

}  // namespace spar
