#include "cli/app.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "grading/prepare/prepare.hpp"
#include "problem/cases/input_shape.hpp"
#include "problem/formats/cph.hpp"
#include "problem/programs.hpp"
#include "sandbox/host.hpp"
#include "support/fs/files.hpp"
#include "support/parallel.hpp"
#include "toolchain/languages/toolchain.hpp"
#include "toolchain/sources/source.hpp"

namespace spar::cli {
namespace {

/// Those of -I, and then those that the compiler would take from the environment.
std::vector<fs::path> include_folders(const SharedOptions& options, const Language& language) {
  std::vector<fs::path> folders;
  for (const std::string& folder : options.include_folders) {
    if (!is_folder(folder))
      throw InputError(fmt::format("-I names {}, which is no folder", folder));
    folders.emplace_back(folder);
  }
  if (language.syntax != Syntax::kC) return folders;
  for (const char* name :
       {"CPATH", language.name == "c" ? "C_INCLUDE_PATH" : "CPLUS_INCLUDE_PATH"}) {
    const std::string list = environment_variable(name);
    for (const std::string_view folder : split(list, ':')) folders.emplace_back(folder);
  }
  return folders;
}

std::vector<Case> cases_if_plain(const Catalog& catalog, const fs::path& source,
                                 const Languages& languages, const CacheSource& cache) {
  try {
    return catalog.beside(source, languages, cache).cases.samples;
  } catch (const InputError&) {
    return {};
  }
}

}  // namespace

const Config& App::config() {
  if (!config_) config_ = Config::load(places.config_file);
  return *config_;
}

const Cache& App::cache() {
  if (!cache_) cache_.emplace(places.cache, config().cache_capacity);
  return *cache_;
}

const JudgeContext& App::context() {
  if (!context_) {
    const Confinement confinement =
        options.no_sandbox ? Confinement::kNone : choose_confinement(cache().workspace());
    context_.emplace(JudgeContext{languages(), cache(), confinement,
                                  options.jobs.value_or(available_cores()), console,
                                  Packages::kUsers});
  }
  return *context_;
}

Problem App::open(const std::string& name_or_path) {
  return catalog.open(name_or_path, cache_source(), options.file);
}

Problem App::problem() {
  Problem problem;
  if (options.problem.empty() && options.file.empty() && (options.generator || options.shape)) {
    problem = {.name = "input", .folder = fs::current_path()};
  } else if (!options.problem.empty() || options.file.empty()) {
    problem = open(options.problem);
  } else {
    open_input(options.file);
    const fs::path file = fs::canonical(options.file);
    // With a generator there is no need for cases, nor for an error about their layout.
    const bool is_bare =
        options.generator && !has_manifest(file.parent_path()) && cph_file_for(file).empty();
    problem =
        is_bare ? Problem{.name = file.stem()} : catalog.beside(file, languages(), cache_source());
    if (is_bare)
      problem.inputs.examples = cases_if_plain(catalog, file, languages(), cache_source());
    problem.origin = file;
    problem.is_in_kit = false;
    if (const fs::path shape = shape_file_of(problem); is_file(shape)) problem.inputs.shape = shape;
  }
  for (const std::string& warning : problem.warnings) console.warn(warning);
  problem.shared_code.python_folders = wide_python_folders(places.cache);
  problem.shared_code.last_resorts.push_back(places.headers());
  return with_overrides(std::move(problem), options);
}

Problem App::problem_to_show() {
  Problem found = problem();
  if (found.cases.has_planned_samples()) make_planned_cases(found, context(), CaseScope::kSamples);
  return found;
}

Problem App::problem_to_judge(const Strings& more_files) {
  Problem found = problem();
  if (found.checking.is_interactive && found.checking.interactor.empty()) {
    throw InputError(
        fmt::format("{} is interactive. Name its interactor with --interactor.", found.name));
  }
  if (found.time_rule) {
    // A mistyped name should not cost a wait.
    if (!options.file.empty()) open_input(options.file);
    for (const std::string& file : more_files) open_input(file);
    settle_time_limit(found, context());
  }
  return found;
}

std::string App::identity_of(const std::string& name_or_path, const Strings& known) {
  try {
    return open(name_or_path).identity();
  } catch (const InputError&) {
    std::string path = fs::weakly_canonical(fs::absolute(name_or_path));
    if (is_file(name_or_path) || is_one_of(path, known)) return path;
    throw;
  }
}

Source App::read(const std::string& file, const std::vector<fs::path>& off_limits) {
  // A wrong path is the likelier mistake, so it is reported before an unknown extension.
  open_input(file);
  const Language& language =
      options.language ? languages().named(*options.language) : languages().of_file(file);
  return read_source(
      file, language,
      {include_folders(options, language), off_limits, wide_python_folders(places.cache)});
}

Source App::source(const std::string& file, const Problem& problem) {
  const LabelledSolution* own = is_file(file) ? problem.label_of(fs::canonical(file)) : nullptr;
  if (own != nullptr && problem.solutions.prefer_pypy && !options.language &&
      languages().of_file(file).syntax == Syntax::kPython) {
    return runnable_source(*own, problem, context());
  }
  return as_submission(read(file, {problem.solutions.folder, places.data, places.cache}), problem,
                       languages());
}

std::string App::bundled(const Source& source) {
  // Only the compiler can tell whether the spare units are needed.
  const Source alone = source.without_spare_units();
  const bool needs_them = !source.spare_units.empty() && !context().build(alone).program;
  return bundle(needs_them ? source : alone, console);
}

}  // namespace spar::cli
