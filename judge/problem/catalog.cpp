#include "problem/catalog.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "problem/cases/input_shape.hpp"
#include "problem/formats/folder_format.hpp"
#include "problem/formats/loaders.hpp"
#include "support/error.hpp"
#include "support/fs/archive.hpp"
#include "support/fs/files.hpp"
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
  if (!problem.cases.samples.empty() || !problem.cases.secrets.empty() ||
      has_manifest(problem.folder)) {
    return problem;
  }
  throw InputError(fmt::format(
      "{} holds no problem: it has no problem.json or problem.yaml, and no cases such as NAME.in "
      "with NAME.ans or NAME.out",
      name));
}

}  // namespace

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
    return left.teaching.rank < right.teaching.rank;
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
  const Loader* loader = loader_for(fs::absolute(path).parent_path());
  if (loader != nullptr && path.filename() == loader->marker) {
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
  const Loader* loader = loader_for(home);
  Problem problem{.name = source.stem(), .title = source.stem()};
  if (has_manifest(home)) {
    problem = load(home);
  } else if (loader != nullptr) {
    problem.cases.ignored_file = ignore_marker(*loader, home, cases_only_);
  }
  Strings extensions;
  for (const Language& language : languages.all()) {
    extensions.insert(extensions.end(), language.extensions.begin(), language.extensions.end());
  }
  const bool has_samples = !problem.cases.samples.empty();
  for (Case& files : cases_beside(source, extensions, problem)) {
    if (has_samples && is_within(files.input, home / "samples")) continue;
    files.rules = problem.cases.usual_rules;
    problem.cases.samples.push_back(std::move(files));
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
  Problem problem = load_problem(folder, cases_only_);
  if (const fs::path shape = shape_file_of(problem); is_file(shape)) problem.inputs.shape = shape;
  if (!is_file(folder / kManifest)) return problem;
  std::error_code no_kit;
  problem.is_in_kit = fs::equivalent(problem.folder.parent_path(), kit_ / "problems", no_kit);
  problem.shared_code.folders = {kit_ / "generators"};
  // The references are there to show textbook KMP, in their text and in their times.
  problem.shared_code.off_limits = {kit_ / "solutions/kmp"};
  return problem;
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
