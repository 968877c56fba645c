#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "problem/case.hpp"
#include "problem/label.hpp"
#include "problem/scoring.hpp"
#include "support/cache.hpp"
#include "toolchain/source.hpp"

namespace spar {

/// What a solution may use on one case.
struct Budget {
  static constexpr double kLeastSeconds = 0.001;
  static constexpr double kMostSeconds = 3600;
  static constexpr std::uint64_t kMostMebibytes = 1 << 20;

  /// For compiled code. A slower language gets its factor on top, unless `time_is_exact`.
  Duration time = std::chrono::seconds(2);
  bool time_is_exact = false;
  Bytes memory = mebibytes(256);
  Bytes output = mebibytes(64);

  Limits limits_for(const Language& language) const;
};

/// How to make an input: from the text itself, or else by asking the generator.
struct Recipe {
  std::string name{};
  std::optional<std::string> text{};
  std::string family{};
  std::uint64_t size = 0;
  std::uint64_t seed = 1;
  /// NAME=VALUE.
  Strings options{};
};

/// One line of an input, or a run of them, as a starter reads it.
struct InputPart {
  std::string name;
  /// line, lines, number, numbers or stream.
  std::string type;
  /// For lines: the earlier number that says how many.
  std::string count{};
};

/// A generated case that stands for a family of inputs when solutions are compared.
struct Showcase {
  std::string title;
  Recipe recipe;
};

/// How to find a time limit that is not given: the slowest accepted solution's time, times a
/// factor, rounded up to a step.
struct TimeRule {
  double factor;
  Duration step = std::chrono::seconds(1);
};

/// How a checker or an interactor is called, and how it answers. docs/formats.md has the details.
enum class Convention { kTestlib, kKattis, kCms };

constexpr int kKattisAccepts = 42;
constexpr int kKattisRejects = 43;

/// A problem, whichever format it was read from. An empty path means that there is no such part.
struct Problem {
  std::string name{};
  std::string title{};
  /// Its place in the kit's order.
  std::uint64_t rank = 0;
  /// From 1 to kHardest, or 0 if it is not given.
  std::uint64_t difficulty = 0;
  static constexpr std::uint64_t kHardest = 5;
  std::string topic{};
  fs::path folder{};
  bool is_in_kit = false;
  bool is_package = false;
  /// The archive or the source that stands for it, if that is not `folder`.
  fs::path origin{};
  /// Keeps an archive unpacked.
  std::shared_ptr<const Cache::Entry> storage{};
  fs::path statement{};
  fs::path hints{};
  fs::path editorial{};
  std::vector<InputPart> input{};
  std::vector<std::pair<std::string, std::string>> constraints{};
  /// What {{NAME}} stands for in a package's programs.
  std::map<std::string, std::string> constants{};
  /// For anyone who uses it, and what `verify` has to leave out.
  Strings warnings{};
  Strings skipped{};

  Budget budget{};
  /// While this is set, `budget.time` is not yet known.
  std::optional<TimeRule> time_rule{};
  NamedFiles named_files{};
  /// A package's demands on submissions, and its additions to them.
  Strings languages{};
  std::optional<Bytes> code_limit{};
  std::optional<Duration> compile_time{};
  fs::path include_folder{};

  Comparison comparison{};
  /// A program that rules in place of the comparison, and one that converses with the solution.
  fs::path checker{};
  fs::path interactor{};
  /// Whether it cannot be judged without an interactor.
  bool is_interactive = false;
  /// Nothing where it is to be told from their sources.
  std::optional<Convention> convention{};
  Duration checker_time = std::chrono::seconds(10);
  Bytes checker_memory = mebibytes(2048);
  /// The most times that a checker may have the solution run on one case.
  std::uint64_t passes = 1;
  std::optional<Scoring> scoring{};

  std::vector<Case> samples{};
  /// If not, they are for `spar test` alone.
  bool samples_count = true;
  /// The cases after the samples: those that are stored, and those that are made.
  std::vector<Case> secrets{};
  std::vector<Recipe> recipes{};
  /// How many more cases there should be, as an answer with no input shows.
  std::size_t missing_samples = 0;
  std::size_t missing_secrets = 0;
  /// The marker of a format that spar does not read, where only the stored cases were taken.
  std::string ignored_file{};
  std::vector<Showcase> showcases{};
  /// For inputs that are none of its stored cases.
  CaseRules usual_rules{};
  fs::path generator{};
  /// Whether the generator is a contestant's, which takes a seed and nothing else.
  bool generator_takes_seed = false;
  /// For stress tests: a family that can give every small input, and one for random small inputs.
  std::optional<Recipe> exhaustive{};
  std::optional<Recipe> random{};
  std::vector<fs::path> validators{};
  bool validators_need_42 = false;
  /// Where the problem's programs find the modules that they share.
  SearchPath shared_code{};

  fs::path solutions_folder{};
  fs::path reference{};
  fs::path brute_force{};
  std::vector<LabelledSolution> solutions{};

  /// What the history knows it by: a kit problem's name, or any other's path.
  std::string identity() const {
    return is_in_kit ? name : (origin.empty() ? folder : origin).string();
  }

  /// The constraints as NAME=VALUE, for the generator and the validator.
  Strings constraint_arguments() const;

  /// What asks the generator for a recipe's input.
  Strings generator_arguments(const Recipe& recipe) const;

  std::string with_constants(std::string_view text) const;

  /// Null if that solution has no label.
  const LabelledSolution* label_of(const fs::path& file) const;

  bool converses() const { return is_interactive || !interactor.empty(); }

  /// Whether a solution's output for an input is all that a checker needs as the answer.
  bool is_batch() const;
};

/// The labelled solutions, the reference first. It must be accepted even if it has no label.
std::vector<LabelledSolution> with_reference(const Problem& problem);

}  // namespace spar
