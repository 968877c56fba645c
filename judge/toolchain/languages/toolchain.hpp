#pragma once

#include <map>
#include <string>
#include <vector>

#include "support/error.hpp"
#include "support/fs/cache.hpp"
#include "support/text.hpp"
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

/// What an installed program prints when it is run unconfined, in the user's environment with
/// `overrides` before it. MissingTool if it fails.
std::string ask_installed_program(const fs::path& program, const Strings& arguments,
                                  const Strings& overrides, const Workspace& workspace);

/// The program that `found` stands for, if it is a shim of a version manager such as pyenv or
/// rustup; otherwise `found`. A shim needs the user's home, so it cannot run in a sandbox. It is
/// run once outside, with the arguments `locate`, to print the real program or its prefix.
fs::path see_through_shim(const fs::path& found, const Strings& locate, const Cache& cache);

// Lets a confined Python import what it does for the user: from a virtual environment, the user's
// site folder, PYTHONPATH, and packages that are installed as editable.

/// Asks `interpreter` where it imports from, and shows those places to the toolchain's sandboxes.
/// The reply is cached until one of the site folders changes.
void add_python_path(const fs::path& interpreter, const Cache& cache, Toolchain& toolchain);

/// The folders of PYTHONPATH that hold too much to be shown whole: the home folder, the current
/// one, or spar's cache. Modules are copied from these, as they are from beside a source.
std::vector<fs::path> wide_python_folders(const fs::path& cache_folder);

}  // namespace spar
