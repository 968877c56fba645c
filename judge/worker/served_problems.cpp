#include "worker/served_problems.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "grading/cases/case_sets.hpp"
#include "problem/containment.hpp"
#include "problem/formats/loaders.hpp"
#include "problem/formats/package_parts.hpp"
#include "problem/programs.hpp"
#include "support/fs/archive.hpp"
#include "support/fs/files.hpp"
#include "support/hash.hpp"
#include "support/unicode.hpp"
#include "toolchain/languages/toolchain.hpp"

namespace spar {
namespace {

void add_files_under(const fs::path& folder, const Boundary& bounds, std::set<fs::path> above,
                     std::vector<fs::path>& files) {
  if (!above.insert(fs::canonical(folder)).second) return;
  for (const fs::path& entry : list_folder(folder)) {
    if (fs::is_symlink(entry)) bounds.require(entry);
    if (is_file(entry)) files.push_back(entry);
    if (is_folder(entry) && entry.filename() != "__pycache__") {
      add_files_under(entry, bounds, above, files);
    }
  }
}

/// Whether it is only for people to read, or is an editor's spare copy.
bool decides_nothing(const fs::path& file, const Problem& problem) {
  const std::string name = to_lower(file.filename().string());
  const fs::path texts = problem.teaching.statement.parent_path();
  return name.ends_with('~') || name.ends_with('#') || name.ends_with(".bak") ||
         file == problem.teaching.statement || file == problem.teaching.statement_pdf ||
         (!problem.teaching.texts_folder.empty() &&
          is_within(file, problem.teaching.texts_folder)) ||
         (file.parent_path() == texts &&
          is_one_of(fs::path(name).extension().string(), {".md", ".png", ".jpg", ".svg", ".gif"}));
}

/// A digest of the problem's files, each as `mark_of` describes it, and of its programs, which may
/// use code from elsewhere.
std::string summary_of(const ServedProblem& served, const Languages& languages,
                       std::string (*mark_of)(const fs::path&)) {
  const Problem& problem = served.problem;
  Strings parts{problem.name};
  std::vector<fs::path> files;
  add_files_under(problem.folder, Boundary(served.bounds), {}, files);
  for (const fs::path& file : files) {
    if (decides_nothing(file, problem)) continue;
    parts.insert(parts.end(), {file.lexically_relative(problem.folder), mark_of(file)});
  }
  std::vector<fs::path> programs = problem.inputs.validators;
  programs.insert(programs.end(), {problem.solutions.reference, problem.inputs.generator,
                                   problem.checking.checker, problem.checking.interactor});
  for (const fs::path& program : programs) {
    try {
      if (!program.empty())
        parts.push_back(read_program(program, problem, languages).fingerprint());
    } catch (const MissingTool&) {
      continue;  // In a language that spar cannot read, it is no more than its files.
    }
  }
  return digest(parts);
}

std::string content_mark(const fs::path& file) { return digest_of_file(open_input(file)); }

/// `path` itself if it is a problem, and otherwise its folders and archives.
std::vector<fs::path> problems_at(const fs::path& path) {
  if (!is_folder(path)) {
    if (!is_file(path)) throw InputError(fmt::format("there is no folder {}", path.string()));
    return {path};
  }
  if (has_manifest(path)) return {path};
  std::vector<fs::path> inner;
  for (const fs::path& entry : list_folder(path)) {
    const bool is_own_part =
        is_one_of(to_lower(entry.filename().string()),
                  {"data", "sample", "samples", "secret", "test", "tests", "in", "input"});
    if (is_own_part && !has_manifest(entry)) {
      return {path};
    }
    if (is_archive(entry) || (is_folder(entry) && entry.filename() != "__MACOSX")) {
      inner.push_back(entry);
    }
  }
  return inner.empty() ? std::vector{path} : inner;
}

/// Problems that were named together may share files. An admin's link to one elsewhere names that
/// one.
Boundary bounds_of(const fs::path& problem, const fs::path& named) {
  const fs::path real = fs::canonical(problem);
  const fs::path given = is_within(real, fs::canonical(named)) ? named : real;
  return Boundary::around(is_folder(given) ? given : real.parent_path());
}

/// On the command line every case of a plain folder is a sample. Here only those called so are.
void keep_cases_secret(Problem& problem) {
  if (!problem.cases.are_all_samples) return;
  for (Case& files : std::exchange(problem.cases.samples, {})) {
    (package::is_called_sample(files.name) ? problem.cases.samples : problem.cases.secrets)
        .push_back(std::move(files));
  }
}

}  // namespace

void prepare_to_serve(Problem& problem, const fs::path& headers, const ContextSource& context) {
  if (problem.checking.is_interactive && problem.checking.interactor.empty())
    throw InputError(problem.name + " is interactive. Name its \"interactor\" in problem.json.");
  problem.shared_code.last_resorts.push_back(headers);
  if (problem.cases.has_planned_samples())
    make_planned_cases(problem, context(), CaseScope::kSamples);
  keep_cases_secret(problem);
}

bool ServedProblem::is_unchanged(const Languages& languages) {
  try {
    const std::string now = summary_of(*this, languages, stamp_of);
    if (now != stamp) was_unchanged = summary_of(*this, languages, content_mark) == fingerprint;
    stamp = now;
    return was_unchanged;
  } catch (const std::runtime_error&) {
    return false;
  }
}

ServedProblems::ServedProblems(const Catalog& catalog, const Sources& sources,
                               const Languages& languages, const Cache& cache,
                               const ContextSource& context) {
  for (Problem& problem : catalog.kit_problems()) {
    add({.problem = std::move(problem), .bounds = "/"}, languages);
  }
  for (const Strings* paths : {&sources.open, &sources.held_back}) {
    for (const std::string& path : *paths) {
      for (const fs::path& place : problems_at(path)) {
        const Boundary bounds = bounds_of(place, path);
        // A link that leads outside stops the server, and any other fault only leaves a problem
        // out.
        if (is_folder(place)) require_package_inside(place, bounds);
        const auto load = [=, &catalog, &cache, headers = sources.headers] {
          Problem loaded = catalog.open(
              fs::absolute(place), [&]() -> const Cache& { return cache; }, {}, bounds);
          prepare_to_serve(loaded, headers, context);
          return loaded;
        };
        Problem problem;
        try {
          problem = load();
        } catch (const std::runtime_error& fault) {
          faults_.push_back(fmt::format("{} is left out: {}", place.string(), fault.what()));
          continue;
        }
        fs::path root = problem.storage ? problem.storage->folder : bounds.root();
        add({std::move(problem), paths == &sources.held_back, {}, {}, std::move(root), load},
            languages);
      }
    }
  }
}

const ServedProblem* ServedProblems::find(const std::string& name) const {
  const std::vector<ServedProblem>& all = *all_;
  const auto found = std::find_if(
      all.begin(), all.end(), [&](const ServedProblem& one) { return one.problem.name == name; });
  return found != all.end() ? &*found : nullptr;
}

void ServedProblems::restore() {
  const auto is_lost = [](const ServedProblem& one) {
    return !std::ranges::all_of(one.problem.cache_entries(), &Cache::Entry::is_in_place);
  };
  if (std::ranges::none_of(all(), is_lost)) return;
  std::vector<ServedProblem> copy = all();
  for (ServedProblem& one : copy) {
    if (is_lost(one)) one.problem = one.load();
  }
  all_ = &copies_.emplace_back(std::move(copy));
}

void ServedProblems::add(ServedProblem served, const Languages& languages) {
  const Problem& problem = served.problem;
  if (const ServedProblem* other = find(problem.name)) {
    throw InputError(fmt::format("two problems are called {}: {} and {}. Rename one.", problem.name,
                                 other->problem.folder.string(), problem.identity()));
  }
  for (const ServedProblem& other : all()) {
    // The outer one would take the inner one's hidden cases for its own, and show them.
    if (is_within(problem.folder, other.problem.folder) ||
        is_within(other.problem.folder, problem.folder)) {
      throw InputError(fmt::format("of the problems {} and {}, one lies in the other. Move it out.",
                                   other.problem.folder.string(), problem.folder.string()));
    }
  }
  if (printable_line(problem.name) != problem.name) {
    throw InputError(
        fmt::format("the name of {} is not plain UTF-8. Rename it.", problem.identity()));
  }
  served.stamp = summary_of(served, languages, stamp_of);
  served.fingerprint = summary_of(served, languages, content_mark);
  copies_.back().push_back(std::move(served));
}

}  // namespace spar
