#pragma once

#include "support/progress.hpp"
#include "toolchain/compile/opening.hpp"
#include "toolchain/languages/toolchain.hpp"

namespace spar {

/// Where a compiler keeps what it has built, from its home folder.
constexpr const char* kBuildCache = ".cache";
constexpr const char* kRuntime = "spar_runtime.o";
constexpr const char* kOpening = "opening.h";
constexpr const char* kSharedLibrary = "library.so";

/// Flags for linking a program.
struct Linking {
  /// The language's `link_speedups`. In C and C++, only the first that works here.
  std::vector<Strings> speedups{};
  /// Those that add the code in runtime/, in C and C++.
  Strings runtime{};
  std::optional<Cache::Entry> storage{};
};

/// What is built once for a toolchain and kept in the cache, to serve every later build. A part
/// that the compiler cannot make is left empty.
struct Prebuilt {
  const Toolchain& toolchain;
  Confinement confinement;
  const Cache& cache;
  Progress& progress;

  /// A folder that, put first on the include path, offers a precompiled <bits/stdc++.h>.
  /// `standard` is a flag such as -std=c++23, or empty for the usual one.
  Cache::Entry header(const std::string& standard) const;
  /// The same, but nothing for the first build that asks. Making it takes as long as three builds.
  std::optional<Cache::Entry> header_unless_first(const std::string& standard) const;

  /// Whether another text has come with this opening before, as it does when a source is edited.
  bool has_seen_before(const Opening& opening, const Source& source) const;
  /// Precompiles a source's own opening, which takes longer than a whole build.
  void precompile(const Opening& opening, const Source& source) const;
  /// A folder whose kOpening is precompiled. Nothing unless that has been done.
  std::optional<Cache::Entry> own_header(const Opening& opening, const Source& source) const;

  /// A folder whose kBuildCache holds the standard library's compiled packages, as Go keeps them.
  Cache::Entry packages() const;

  Linking linking() const;

  /// A folder whose kSharedLibrary is built from `text`, without the language's flags.
  Cache::Entry shared_library(const std::string& text) const;
};

/// Changes when the code in runtime/ does.
const std::string& runtime_digest();

constexpr Limits compile_limits(Duration time) { return {time, 2 * time, mebibytes(2048), {}}; }

/// JudgeError if a compiler failed for want of what the host should have had.
void blame_host(const Outcome& run, const Workspace& workspace);

}  // namespace spar
