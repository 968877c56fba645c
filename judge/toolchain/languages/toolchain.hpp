#pragma once

#include <map>
#include <string>
#include <vector>

#include "support/error.hpp"
#include "support/fs/cache.hpp"
#include "toolchain/languages/language.hpp"

namespace spar {

/// A language's compiler or interpreter is not installed.
class MissingTool : public InputError {
 public:
  using InputError::InputError;
};

/// Which Python packages a program may import: those of the interpreter's installation, or all that
/// it finds when the user runs it.
enum class Packages { kInstalled, kUsers };

/// A language's programs, as installed on this host.
struct Toolchain {
  const Language* language = nullptr;
  /// The real path of each program that the language's commands name.
  std::map<std::string, fs::path> programs{};
  /// What a sandbox must show for them to work.
  std::vector<fs::path> trees{};
  /// Changes when one of the programs does.
  std::string stamp{};
  /// NAME=VALUE.
  Strings environment{};

  /// Throws MissingTool. What a version manager's shim stands for is remembered in `cache`.
  static Toolchain find(const Language& language, const Cache& cache,
                        Packages packages = Packages::kInstalled);
};

}  // namespace spar
