#include "toolchain/languages/toolchain.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>

#include "support/fs/files.hpp"
#include "support/fs/places.hpp"
#include "support/hash.hpp"
#include "toolchain/built_in_texts.hpp"

namespace spar {
namespace {

bool holds(const fs::path& folder, const fs::path& inner) {
  std::error_code unknown;
  return !inner.empty() &&
         is_within(fs::weakly_canonical(inner, unknown), fs::weakly_canonical(folder, unknown));
}

bool holds_private_files(const fs::path& folder, const fs::path& cache_folder) {
  return holds(folder, environment_variable("HOME")) || holds(folder, cache_folder);
}

/// The wide folders of PYTHONPATH, or the others. An empty entry means the current folder.
Strings python_folders(bool are_wide, const fs::path& cache_folder) {
  const std::string list = environment_variable("PYTHONPATH");
  if (list.empty()) return {};
  const std::string entries = list + ':';
  Strings folders;
  for (const std::string_view entry : split(entries, ':')) {
    const fs::path folder = fs::absolute(entry.empty() ? "." : entry).lexically_normal();
    const bool is_wide =
        holds(folder, fs::current_path()) || holds_private_files(folder, cache_folder);
    if (is_wide == are_wide) folders.push_back(folder);
  }
  return folders;
}

std::string stamps_of(const Strings& paths) {
  Strings stamps;
  for (const std::string& path : paths) stamps.push_back(stamp_of(path));
  return digest(stamps);
}

/// What python_path.py prints.
nlohmann::json places_of(const fs::path& interpreter, const Cache& cache) {
  const Strings overrides{"PYTHONPATH=" +
                          join(python_folders(false, cache.workspace().path()), ":")};
  Strings parts{kPythonPathScript, interpreter, stamp_of(interpreter), overrides.front()};
  for (const char* name : {"HOME", "PYTHONHOME", "PYTHONNOUSERSITE", "PYTHONUSERBASE"}) {
    parts.push_back(environment_variable(name));
  }
  const auto read = [](const fs::path& folder) {
    const std::string reply = read_file(folder / "reply");
    // A sitecustomize.py may have printed something first.
    return nlohmann::json::parse(reply.substr(reply.rfind('\n') + 1), nullptr, false);
  };
  const auto fill = [&](const fs::path& folder) {
    write_file(folder / "reply", ask_installed_program(interpreter, {"-c", kPythonPathScript},
                                                       overrides, cache.workspace()));
    const nlohmann::json places = read(folder);
    if (!places.is_object()) {
      throw MissingTool(interpreter.string() + " does not say where it imports from");
    }
    write_file(folder / "stamps", stamps_of(places.at("watched")));
  };
  const Cache::Entry entry = cache.obtain(digest(parts), fill);
  nlohmann::json places = read(entry.folder);
  if (read_file(entry.folder / "stamps") == stamps_of(places.at("watched"))) return places;
  cache.discard(entry);
  return read(cache.obtain(digest(parts), fill).folder);
}

}  // namespace

void add_python_path(const fs::path& interpreter, const Cache& cache, Toolchain& toolchain) {
  const nlohmann::json places = places_of(interpreter, cache);
  for (const std::string& tree : places.at("readable").get<Strings>()) {
    if (!holds_private_files(tree, cache.workspace().path())) toolchain.trees.emplace_back(tree);
  }
  toolchain.environment.push_back("PYTHONPATH=" + join(places.at("path"), ":"));
}

std::vector<fs::path> wide_python_folders(const fs::path& cache_folder) {
  const Strings folders = python_folders(true, cache_folder);
  return {folders.begin(), folders.end()};
}

}  // namespace spar
