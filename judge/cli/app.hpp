#pragma once

#include <optional>

#include "cli/console.hpp"
#include "cli/options.hpp"
#include "problem/catalog.hpp"
#include "support/places.hpp"
#include "toolchain/config.hpp"
#include "toolchain/workshop.hpp"

namespace spar::cli {

/// What the commands work with. The costly parts are made when first asked for.
class App {
 public:
  App(const Options& given, Console& terminal) : options(given), console(terminal) {}

  const Options& options;
  Console& console;
  const Catalog catalog = Catalog::installed(options.cases_only);
  const Places places = Places::from_environment();

  const Languages& languages() { return config().languages; }
  const Cache& cache();
  const Workshop& workshop();

  /// The problem that the command line names, under the rules that it gives. A source that is
  /// named alone stands for the problem or the cases beside it.
  Problem problem();
  Problem open(const std::string& name_or_path);

  /// The same, with its time limit known.
  Problem problem_to_judge();

  /// The Problem::identity of a problem or a source. One of `known` can be named after it is gone.
  std::string identity_of(const std::string& name_or_path, const Strings& known);

  /// A file of the user's, with what it includes from anywhere but `off_limits`.
  Source read(const std::string& file, const std::vector<fs::path>& off_limits = {});

  /// The same, as a submission. It cannot include the problem's solutions.
  Source source(const std::string& file, const Problem& problem);

  /// A source as one text, for another judge.
  std::string bundled(const Source& source);

  /// The language of a new source: the one named, or its file's, or its template's, or C++.
  const Language& starter_language();

  /// What a new source starts from: the user's own template, or else the language's.
  std::string template_for(const Language& language);

 private:
  const Config& config();

  std::optional<Config> config_;
  std::optional<Cache> cache_;
  std::optional<Workshop> workshop_;
};

}  // namespace spar::cli
