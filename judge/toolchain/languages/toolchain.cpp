#include "toolchain/languages/toolchain.hpp"

#include <fmt/format.h>
#include <glob.h>
#include <unistd.h>

#include <optional>

#include "support/fs/files.hpp"
#include "support/fs/places.hpp"

namespace spar {
namespace {

std::optional<fs::path> search_folders(const std::string& name,
                                       const std::vector<fs::path>& folders) {
  for (const fs::path& folder : folders) {
    const fs::path candidate = folder / name;
    if (!candidate.is_absolute() || !is_file(candidate)) continue;
    // ccache stands in for a compiler further along the PATH.
    if (access(candidate.c_str(), X_OK) == 0 && fs::canonical(candidate).filename() != "ccache") {
      return candidate;
    }
  }
  return std::nullopt;
}

/// Follows links, but keeps the name where it still leads there: clang++ acts by the name it has.
fs::path real_program(const fs::path& found) {
  const fs::path real = fs::canonical(found);
  const fs::path same_name = real.parent_path() / found.filename();
  std::error_code not_a_link;
  return fs::read_symlink(same_name, not_a_link) == real.filename() ? same_name : real;
}

void add_matches(const std::string& pattern, std::vector<fs::path>& paths) {
  glob_t matches{};
  if (glob(pattern.c_str(), GLOB_TILDE, nullptr, &matches) == 0) {
    paths.insert(paths.end(), matches.gl_pathv, matches.gl_pathv + matches.gl_pathc);
  }
  globfree(&matches);
}

/// Only the parts of an installation that hold code. Its prefix may well be a home folder.
void add_trees(const fs::path& program, const Language& language, std::vector<fs::path>& trees) {
  trees.insert(trees.end(), {program, fs::canonical(program)});
  const fs::path prefix = program.parent_path().parent_path();
  const bool installed = program.parent_path().filename() == "bin" && is_folder(prefix / "lib");
  if (installed) {
    for (const char* part : {"bin", "lib", "lib64", "libexec", "include"}) {
      trees.push_back(prefix / part);
    }
    // A GCC with a C library of its own, such as conda-forge's, keeps it in a folder like this.
    if (language.syntax == Syntax::kC) add_matches(prefix / "*-linux-*", trees);
  }
  constexpr std::string_view kPrefix = "{prefix}/";
  for (const std::string& pattern : language.reads) {
    if (!pattern.starts_with(kPrefix)) {
      add_matches(pattern, trees);
    } else if (installed && prefix != "/usr" && prefix != "/usr/local") {
      trees.push_back(prefix / pattern.substr(kPrefix.size()));
    }
  }
}

[[noreturn]] void report_missing(const std::string& name, const Language& language) {
  const std::string fix = language.install.empty()
                              ? "Install it, or correct the config file."
                              : "On Debian or Ubuntu: sudo apt install " + language.install;
  throw MissingTool(
      fmt::format("{} needs {}, which is not on the PATH. {}", language.title, name, fix));
}

}  // namespace

Toolchain Toolchain::find(const Language& language, const Cache& cache, Packages packages) {
  const std::string path = environment_variable("PATH");
  const auto on_path =
      split(path.empty() ? "/usr/local/bin:/usr/bin:/bin" : std::string_view(path), ':');
  std::vector<fs::path> folders(on_path.begin(), on_path.end());

  Toolchain toolchain{&language};
  for (const Strings* command : {&language.compile, &language.precompile, &language.run}) {
    if (command->empty()) continue;
    const std::string& name = command->front();
    if (name.starts_with('{') || toolchain.programs.contains(name)) continue;
    const std::optional<fs::path> found = search_folders(name, folders);
    if (!found) report_missing(name, language);

    const fs::path chosen = see_through_shim(*found, language.locate, cache);
    if (packages == Packages::kUsers && language.syntax == Syntax::kPython &&
        name == language.run.front()) {
      add_python_path(chosen, cache, toolchain);
    }
    const fs::path program = real_program(chosen);
    toolchain.programs[name] = program;
    toolchain.stamp += program.string() + ' ' + stamp_of(program) + '\n';
    add_trees(program, language, toolchain.trees);
    // Some of conda's programs are scripts that find the real one by this.
    if (const fs::path prefix = program.parent_path().parent_path();
        is_folder(prefix / "conda-meta")) {
      toolchain.environment.push_back("CONDA_PREFIX=" + prefix.string());
    }
    // The java that runs a program should be of the same kit as the javac that built it.
    folders.insert(folders.begin(), program.parent_path());
  }
  for (const std::string& flag : language.flags) {
    if (flag.starts_with("-I/") || flag.starts_with("-L/"))
      toolchain.trees.emplace_back(flag.substr(2));
  }
  return toolchain;
}

}  // namespace spar
