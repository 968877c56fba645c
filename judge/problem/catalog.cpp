#include "problem/catalog.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "problem/folder_format.hpp"
#include "problem/own_format.hpp"
#include "support/error.hpp"
#include "support/files.hpp"

namespace spar {

Catalog Catalog::installed() { return Catalog(executable_folder() / "kit"); }

std::vector<Problem> Catalog::kit_problems() const {
  std::vector<Problem> problems;
  for (const std::string& name : names()) problems.push_back(load(kit_ / "problems" / name));
  if (problems.empty()) throw JudgeError("the kit's problems are missing from " + kit_.string());
  std::stable_sort(problems.begin(), problems.end(), [](const Problem& left, const Problem& right) {
    return left.rank < right.rank;
  });
  return problems;
}

Problem Catalog::open(const std::string& name_or_path) const {
  const Strings kit_names = names();
  if (is_one_of(name_or_path, kit_names)) return load(kit_ / "problems" / name_or_path);

  const fs::path path = name_or_path;
  if (is_folder(path)) return load(path);
  if (is_file(path) && path.filename() == kManifest) return load(fs::absolute(path).parent_path());
  if (is_file(path)) {
    throw InputError(fmt::format(
        "{} is a file, not a problem. Give a problem's name or folder first, and then the source.",
        name_or_path));
  }
  throw InputError(fmt::format("no problem {} '{}'.{} `spar list` shows them all.",
                               path.has_parent_path() ? "in a folder" : "named", name_or_path,
                               did_you_mean(name_or_path, kit_names)));
}

Strings Catalog::names() const {
  Strings names;
  if (!is_folder(kit_ / "problems")) return names;
  for (const fs::path& folder : list_folder(kit_ / "problems")) {
    if (is_file(folder / kManifest)) names.push_back(folder.filename());
  }
  return names;
}

Problem Catalog::load(const fs::path& folder) const {
  if (!is_file(folder / kManifest)) return load_folder_of_cases(folder);
  Problem problem = load_own_format(folder);
  std::error_code no_kit;
  problem.is_in_kit = fs::equivalent(problem.folder.parent_path(), kit_ / "problems", no_kit);
  problem.shared_code.folders = {kit_ / "generators"};
  return problem;
}

}  // namespace spar
