#pragma once

#include <memory>
#include <string>

#include "support/fs/cache.hpp"
#include "support/progress.hpp"
#include "toolchain/compile/diagnostics.hpp"
#include "toolchain/program.hpp"
#include "toolchain/sources/source.hpp"

namespace spar {

struct Build {
  /// Null after a compile error.
  std::unique_ptr<Program> program{};
  bool cached = false;
  /// The compiler's errors or warnings, printable.
  std::string message{};
  Duration time{};
  /// All that the compiler said, where `message` is shortened.
  std::string whole_message{};

  Compilation summary(const Source& source) const {
    return {cached, message, time, diagnostics_in(message, !program, source)};
  }
};

/// A build that is not kept goes when its program does.
enum class Keeping { kInCache, kNotKept };

/// Turns sources into programs. It is also what the layers above work with: the languages, the
/// cache, the sandbox in force, and how many things may run at once.
struct JudgeContext {
  const Languages& languages;
  const Cache& cache;
  Confinement confinement;
  std::size_t jobs;
  Progress& progress;
  Packages packages = Packages::kInstalled;

  /// A source that does not compile is a result. A compiler that does not work is a JudgeError.
  Build build(const Source& source, Keeping keeping = Keeping::kInCache) const;

  /// Says that the user works on this source, so that later builds of it may be made quicker. An
  /// online judge never says so, and so nobody can fill its cache with precompiled headers.
  void expect_edits(const Source& source) const;

  /// Precompiles its opening now, whatever it is.
  void precompile_opening(const Source& source) const;

  /// Precompiles the usual opening now, if the source has it. Otherwise its second build does that.
  void expect_more_builds(const Source& source) const;

  /// The same context, for work that is not to be reported.
  JudgeContext quietly() const;

  /// Builds one of a problem's own programs, for which a compile error is a JudgeError too.
  std::unique_ptr<Program> build_helper(const Source& source) const;

  /// Builds and runs a program known to be right, and throws a JudgeError if that fails. Call it
  /// before blaming a source for what a broken installation would also cause.
  void require_working(const Language& language) const;
};

}  // namespace spar
