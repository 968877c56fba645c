#include "cli/app.hpp"

#include <fmt/core.h>

#include "sandbox/host.hpp"
#include "support/files.hpp"
#include "support/parallel.hpp"

namespace spar::cli {
namespace {

void choose_checker(const std::string& choice, Problem& problem) {
  if (auto comparison = Comparison::named(choice)) {
    comparison->tolerance = problem.comparison.tolerance;
    problem.comparison = *comparison;
    problem.checker.clear();
  } else if (is_file(choice)) {
    problem.checker = choice;
  } else {
    throw InputError(fmt::format(
        "no checker named '{}'. Give tokens, lines, exact, nocase, or a program's source file.",
        choice));
  }
}

/// Those of -I, and then those that the compiler would take from the environment.
std::vector<fs::path> include_folders(const Options& options, const Language& language) {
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

}  // namespace

const Config& App::config() {
  if (!config_) config_ = Config::load(places.config_file);
  return *config_;
}

const Cache& App::cache() {
  if (!cache_) cache_.emplace(places.cache, config().cache_capacity);
  return *cache_;
}

const Workshop& App::workshop() {
  if (!workshop_) {
    const Confinement confinement =
        options.no_sandbox ? Confinement::kNone : choose_confinement(cache().workspace());
    workshop_.emplace(Workshop{languages(), cache(), confinement,
                               options.jobs.value_or(available_cores()), console});
  }
  return *workshop_;
}

Problem App::problem() const {
  if (!options.problem.empty() || options.file.empty()) {
    return with_overrides(catalog.open(options.problem));
  }
  open_input(options.file);
  const fs::path file = fs::canonical(options.file);
  return with_overrides({.name = file.stem(), .title = file.stem(), .folder = file});
}

Problem App::with_overrides(Problem problem) const {
  if (options.time_limit) {
    problem.budget.time = from_seconds(*options.time_limit);
    problem.budget.time_is_exact = true;
  }
  if (options.memory_limit) problem.budget.memory = mebibytes(*options.memory_limit);
  if (options.output_limit) problem.budget.output = mebibytes(*options.output_limit);
  if (options.checker) choose_checker(*options.checker, problem);
  if (options.float_tolerance) {
    if (!problem.checker.empty()) {
      throw InputError(fmt::format("--float-tolerance has no effect on the checker {}",
                                   problem.checker.string()));
    }
    problem.comparison.tolerance = options.float_tolerance;
  }
  return problem;
}

Source App::source(const Problem& problem) {
  // A wrong path is the likelier mistake, so it is reported before an unknown extension.
  open_input(options.file);
  const Language& language =
      options.language ? languages().named(*options.language) : languages().of_file(options.file);
  return read_source(
      options.file, language,
      {include_folders(options, language), {problem.solutions_folder, places.data, places.cache}});
}

}  // namespace spar::cli
