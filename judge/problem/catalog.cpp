#include "problem/catalog.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "problem/folder_format.hpp"
#include "problem/own_format.hpp"
#include "problem/package/package.hpp"
#include "support/archive.hpp"
#include "support/error.hpp"
#include "support/files.hpp"
#include "support/hash.hpp"

namespace spar {
namespace {

/// The problem's own folder, if `folder` only wraps it.
fs::path unwrapped(const fs::path& folder) {
  std::vector<fs::path> entries = list_folder(folder);
  std::erase(entries, folder / "__MACOSX");
  return entries.size() == 1 && has_manifest(entries.front()) ? entries.front() : folder;
}

Problem with_cases(Problem problem, const std::string& name) {
  if (!problem.samples.empty() || !problem.secrets.empty() ||
      (has_manifest(problem.folder) && problem.ignored_file.empty())) {
    return problem;
  }
  throw InputError(fmt::format(
      "{} holds no problem: it has no problem.json or problem.yaml, and no cases such as NAME.in "
      "with NAME.ans or NAME.out",
      name));
}

}  // namespace

bool has_manifest(const fs::path& folder) {
  return is_file(folder / kManifest) || is_file(folder / kPackageManifest);
}

bool is_archive(const fs::path& file) {
  return is_file(file) && is_one_of(to_lower(file.extension().string()), {".zip", ".kpp"});
}

Catalog Catalog::installed(bool cases_only) {
  return Catalog(executable_folder() / "kit", cases_only);
}

std::vector<Problem> Catalog::kit_problems() const {
  std::vector<Problem> problems;
  for (const std::string& name : names()) problems.push_back(load(kit_ / "problems" / name));
  if (problems.empty()) throw JudgeError("the kit's problems are missing from " + kit_.string());
  std::stable_sort(problems.begin(), problems.end(), [](const Problem& left, const Problem& right) {
    return left.rank < right.rank;
  });
  return problems;
}

Problem Catalog::open(const std::string& name_or_path,
                      const std::function<const Cache&()>& cache) const {
  const Strings kit_names = names();
  if (is_one_of(name_or_path, kit_names)) return load(kit_ / "problems" / name_or_path);

  const fs::path path = name_or_path;
  if (is_folder(path)) return with_cases(load(unwrapped(path)), name_or_path);
  if (!is_file(path)) {
    throw InputError(fmt::format("no problem {} '{}'.{} `spar list` shows them all.",
                                 path.has_parent_path() ? "in a folder" : "named", name_or_path,
                                 did_you_mean(name_or_path, kit_names)));
  }
  const auto marker = find_marker(fs::absolute(path).parent_path(), 0);
  if (path.filename() == kManifest || path.filename() == kPackageManifest ||
      (marker && marker->file.filename() == path.filename())) {
    return load(fs::absolute(path).parent_path());
  }
  if (is_archive(path)) {
    return with_cases(load_archive(path, cache()), name_or_path);
  }
  throw InputError(
      fmt::format("{} is a file, not a problem. Give a problem's name, folder or zip first, and "
                  "then the source.",
                  name_or_path));
}

Problem Catalog::beside(const fs::path& source, const Languages& languages) const {
  const fs::path home = source.parent_path();
  const std::optional<Marker> marker = find_marker(home, 0);
  Problem problem = has_manifest(home) && !marker
                        ? load(home)
                        : Problem{.name = source.stem(), .title = source.stem()};
  if (marker) problem.ignored_file = ignore(*marker);
  Strings extensions;
  for (const Language& language : languages.all()) {
    extensions.insert(extensions.end(), language.extensions.begin(), language.extensions.end());
  }
  const bool has_samples = !problem.samples.empty();
  for (Case& files : cases_beside(source, extensions, problem)) {
    if (has_samples && is_within(files.input, home / "samples")) continue;
    files.rules = problem.usual_rules;
    problem.samples.push_back(std::move(files));
  }
  return problem;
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
  constexpr int kDeepestMarker = 3;
  if (const auto marker = find_marker(folder, has_manifest(folder) ? 0 : kDeepestMarker)) {
    const std::string ignored = ignore(*marker);
    Problem problem = load_folder_of_cases(folder);
    problem.ignored_file = ignored;
    return problem;
  }
  if (!has_manifest(folder)) return load_folder_of_cases(folder);
  if (!is_file(folder / kManifest)) return load_whole_package(folder);
  Problem problem = load_own_format(folder);
  std::error_code no_kit;
  problem.is_in_kit = fs::equivalent(problem.folder.parent_path(), kit_ / "problems", no_kit);
  problem.shared_code.folders = {kit_ / "generators"};
  // The references are there to show textbook KMP, in their text and in their times.
  problem.shared_code.off_limits = {kit_ / "solutions/kmp"};
  return problem;
}

Problem Catalog::load_whole_package(const fs::path& folder) const {
  std::size_t unmade = 0;
  std::string ignored;
  try {
    unmade = count_unmade_cases(folder);
  } catch (const InputError& error) {
    ignored = ignore({folder / kGeneratorsManifest,
                      fmt::format("a list of cases that spar cannot read ({})", error.what())});
  }
  if (unmade > 0 && !cases_only_) {
    throw InputError(fmt::format(
        "{} lists {} that BAPCtools has not made yet. Run `bt generate` in that problem. To judge "
        "only the cases that are stored there, add --cases-only.",
        (folder / kGeneratorsManifest).string(), count_of(unmade, "case")));
  }
  Problem problem = load_package(folder);
  problem.missing_secrets += unmade;
  problem.ignored_file = ignored;
  return problem;
}

std::string Catalog::ignore(const Marker& marker) const {
  if (cases_only_) return marker.file.filename();
  throw InputError(fmt::format(
      "{} marks {}. Its cases alone, without its checker, limits and generators, may give a wrong "
      "verdict. To judge only the cases that are stored there, add --cases-only.",
      marker.file.lexically_normal().string(), marker.format));
}

Problem Catalog::load_archive(const fs::path& file, const Cache& cache) const {
  const fs::path real = fs::canonical(file);
  const auto entry = std::make_shared<const Cache::Entry>(cache.obtain(
      digest({"archive", real, stamp_of(real)}), [&](const fs::path& into) { unzip(file, into); }));
  const auto with_own_name = [&](const std::string& text) {
    return replace_all(text, entry->folder.string(), file.string());
  };
  try {
    Problem problem = load(unwrapped(entry->folder));
    if (problem.title == problem.name) problem.title = real.stem();
    problem.name = real.stem();
    problem.origin = real;
    problem.storage = entry;
    for (std::string& warning : problem.warnings) warning = with_own_name(warning);
    return problem;
  } catch (const InputError& error) {
    throw InputError(with_own_name(error.what()));
  }
}

}  // namespace spar
