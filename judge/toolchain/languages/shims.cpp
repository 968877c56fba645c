#include "toolchain/languages/toolchain.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <unistd.h>

#include "sandbox/box.hpp"
#include "sandbox/describe_run.hpp"
#include "support/fs/files.hpp"
#include "support/fs/places.hpp"
#include "support/hash.hpp"

namespace spar {
namespace {

bool is_shim(const fs::path& program) {
  return is_one_of(fs::canonical(program).filename().string(),
                   {"rustup", "mise", "volta-shim", "snap"}) ||
         read_start(open_file(program, O_RDONLY), {2}) == "#!";
}

/// Changes with whatever the common version managers choose a version by.
std::string selection_key(const fs::path& shim, const Strings& locate) {
  Strings parts{"shim", shim, stamp_of(shim), digest(locate)};
  for (const char* name : {"PATH", "PYENV_VERSION", "RUSTUP_TOOLCHAIN", "NODENV_VERSION"}) {
    parts.push_back(environment_variable(name));
  }
  const fs::path home = environment_variable("HOME");
  for (const fs::path& file : {shim.parent_path() / "../version", home / ".rustup/settings.toml",
                               home / ".tool-versions", home / ".config/mise/config.toml"}) {
    parts.push_back(stamp_of(file));
  }
  return digest(parts);
}

fs::path ask(const fs::path& shim, const Strings& locate, const Workspace& workspace) {
  fs::path real = trim(ask_installed_program(shim, locate, {}, workspace));
  if (is_folder(real)) real = real / "bin" / shim.filename();
  if (real.is_absolute() && is_file(real)) return real;
  throw MissingTool(shim.string() + " leads to no installed program");
}

}  // namespace

std::string ask_installed_program(const fs::path& program, const Strings& arguments,
                                  const Strings& overrides, const Workspace& workspace) {
  using namespace std::chrono_literals;
  const Fd answer = workspace.new_file();
  // It starts in /, so that no file in a stranger's folder picks the version.
  Command command{
      .arguments = {program}, .environment = overrides, .folder = "/", .output = &answer};
  command.arguments.insert(command.arguments.end(), arguments.begin(), arguments.end());
  for (char** entry = environ; *entry != nullptr; ++entry) command.environment.emplace_back(*entry);

  const Limits limits{30s, 30s, mebibytes(1024), mebibytes(1)};
  const Outcome run = Box(Confinement::kNone, Role::kCompiler, {}, workspace).run(command, limits);
  if (run.succeeded()) return read_start(answer, limits.output);
  throw MissingTool(fmt::format("{} leads to no installed program: it {}", program.string(),
                                describe_with_errors(run, limits)));
}

fs::path see_through_shim(const fs::path& found, const Strings& locate, const Cache& cache) {
  if (locate.empty() || !is_shim(found)) return found;
  const std::string key = selection_key(found, locate);
  const auto fill = [&](const fs::path& folder) {
    write_file(folder / "path", ask(found, locate, cache.workspace()).string());
  };
  const Cache::Entry remembered = cache.obtain(key, fill);
  if (fs::path real = read_file(remembered.folder / "path"); is_file(real)) return real;
  cache.discard(remembered);
  return read_file(cache.obtain(key, fill).folder / "path");
}

}  // namespace spar
