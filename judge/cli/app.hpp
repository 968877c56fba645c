#pragma once

#include <optional>

#include "cli/args/shared_options.hpp"
#include "cli/terminal/console.hpp"
#include "problem/catalog.hpp"
#include "problem/problem.hpp"
#include "support/fs/places.hpp"
#include "toolchain/judge_context.hpp"
#include "toolchain/languages/language.hpp"

namespace spar::cli {

/// What the commands work with. The costly parts are made when first asked for.
class App {
 public:
  App(const SharedOptions& given, Console& terminal) : options(given), console(terminal) {}

  const SharedOptions& options;
  Console& console;
  const Catalog catalog = Catalog::installed(options.cases_only);
  const Places places = Places::from_environment();

  /// Prints the document under --json, and otherwise the text.
  void print(const std::string& document, const std::string& text) {
    options.json ? console.print_document(document) : console.print(text);
  }

  const Languages& languages() { return config().languages; }
  const Cache& cache();
  const JudgeContext& context();

  /// The problem that the command line names, under the rules that it gives. A source that is
  /// named alone stands for its linked problem, or else for the problem or the cases beside it.
  Problem problem();
  /// The same, with its samples made.
  Problem problem_to_show();
  Problem open(const std::string& name_or_path);

  /// The same, with its time limit known. `more_files` are sources that will be judged on it.
  Problem problem_to_judge(const Strings& more_files = {});

  /// The Problem::identity of a problem or a source. One of `known` can be named after it is gone.
  std::string identity_of(const std::string& name_or_path, const Strings& known);

  /// A file of the user's, with what it includes from anywhere but `off_limits`.
  Source read(const std::string& file, const std::vector<fs::path>& off_limits = {});

  /// The same, as a submission. It cannot include the problem's solutions.
  Source source(const std::string& file, const Problem& problem);

  /// A source as one text, for another judge.
  std::string bundled(const Source& source);

 private:
  const Config& config();
  Problem problem_beside(const std::string& source);
  /// The flags and folders that the command line and the folder's settings give a user's source.
  Additions own_additions(const fs::path& file, const Language& language);
  CacheSource cache_source() {
    return [this]() -> const Cache& { return cache(); };
  }

  std::optional<Config> config_;
  std::optional<Cache> cache_;
  std::optional<JudgeContext> context_;
};

/// The problem under the rules, and with the programs, that the command line gives.
Problem with_overrides(Problem problem, const SharedOptions& options);

}  // namespace spar::cli
