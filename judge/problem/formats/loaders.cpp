#include "problem/formats/loaders.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "problem/formats/folder_format.hpp"
#include "support/decode.hpp"
#include "support/error.hpp"
#include "support/fs/files.hpp"
#include "support/settings.hpp"

namespace spar {
namespace {

/// Many programs have a config.yaml, so Hydro's is known by its keys.
bool has_hydros_keys(const fs::path& file) {
  const Strings keys{"time",         "memory", "subtasks",   "cases",    "checker",
                     "checker_type", "score",  "interactor", "filename", "user_extra_files"};
  const Strings types{"default", "interactive", "communication", "submit_answer", "objective"};
  try {
    return std::ranges::any_of(
        Setting::parse_yaml(read_text(file, Setting::kSizeLimit), file).members(),
        [&](const auto& member) {
          return is_one_of(member.first, keys) ||
                 (member.first == "type" && is_one_of(member.second.text(), types));
        });
  } catch (const InputError&) {
    return true;  // Nothing shows that it is harmless.
  }
}

/// Hydro exports a problem.yaml too, with other keys than an ICPC package's.
bool is_beside_hydros_data(const fs::path& file) {
  return is_folder(file.parent_path() / "testdata") && !is_folder(file.parent_path() / "data");
}

/// The first that fits a folder is used.
constexpr std::array kLoaders{
    Loader{"a spar problem", kManifest,
           [](const fs::path& folder, bool /*cases_only*/) { return load_own_format(folder); }},
    Loader{"a Hydro problem", "testdata/config.yaml", nullptr, has_hydros_keys},
    Loader{"a Hydro problem", kPackageManifest, nullptr, is_beside_hydros_data},
    Loader{"an ICPC package", kPackageManifest, load_package},
    Loader{"a Polygon package", "problem.xml"},
    Loader{"a Library Checker problem", "info.toml"},
    Loader{"a CMS task", "task.yaml"},
    Loader{"a DMOJ problem", "init.yml"},
    Loader{"a Hydro problem", "config.yaml", nullptr, has_hydros_keys},
    Loader{"a DOMjudge archive with no problem.yaml", "domjudge-problem.ini"},
    Loader{"a BAPCtools problem with no problem.yaml", "generators/generators.yaml"},
    Loader{"a BAPCtools problem with no problem.yaml", "generators.yaml"},
};

/// The first marker in a folder, or up to `depth` levels beneath it. Empty if there is none.
std::string ignore_markers_under(const fs::path& folder, int depth, bool cases_only) {
  if (const Loader* loader = loader_for(folder)) return ignore_marker(*loader, folder, cases_only);
  for (const fs::path& inner : depth > 0 ? list_folder(folder) : std::vector<fs::path>()) {
    if (!is_folder(inner) || inner.filename() == "__MACOSX") continue;
    std::string name = ignore_markers_under(inner, depth - 1, cases_only);
    if (!name.empty()) return name;
  }
  return "";
}

}  // namespace

const Loader* loader_for(const fs::path& folder) {
  const auto* const found = std::ranges::find_if(kLoaders, [&](const Loader& loader) {
    const fs::path file = folder / loader.marker;
    return is_file(file) && (loader.confirms == nullptr || loader.confirms(file));
  });
  return found == kLoaders.end() ? nullptr : found;
}

bool has_manifest(const fs::path& folder) {
  const Loader* loader = loader_for(folder);
  return loader != nullptr && loader->load != nullptr;
}

Problem load_problem(const fs::path& folder, bool cases_only) {
  constexpr int kDeepestMarker = 3;
  if (has_manifest(folder)) return loader_for(folder)->load(folder, cases_only);
  const std::string ignored = ignore_markers_under(folder, kDeepestMarker, cases_only);
  Problem problem = load_folder_of_cases(folder);
  problem.cases.ignored_file = ignored;
  return problem;
}

std::string ignore_marker(const Loader& loader, const fs::path& folder, bool cases_only) {
  const fs::path file = (folder / loader.marker).lexically_normal();
  if (cases_only) return file.filename();
  refuse_partial_problem(fmt::format(
      "{} marks {}, {}. Its cases alone, without its checker, limits and generators, may give a "
      "wrong verdict",
      file.string(), loader.format,
      loader.load != nullptr ? "whose own folder is the one to name" : "which spar does not read"));
}

void refuse_partial_problem(const std::string& reason) {
  throw InputError(reason + ". To judge only the cases that are stored there, add --cases-only.");
}

}  // namespace spar
