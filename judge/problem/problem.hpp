#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "problem/case.hpp"
#include "problem/checking.hpp"
#include "problem/label.hpp"
#include "support/fs/cache.hpp"
#include "toolchain/sources/source.hpp"

namespace spar {

/// What a solution may use on one case.
struct Budget {
  static constexpr double kLeastSeconds = 0.001;
  static constexpr double kMostSeconds = 3600;
  static constexpr std::uint64_t kMostMebibytes = 1 << 20;
  /// A run may last this many times its CPU time, and a second more.
  static constexpr int kWallFactor = 2;

  /// For compiled code. A slower language gets its factor on top, unless `time_is_exact`.
  Duration time = std::chrono::seconds(2);
  bool time_is_exact = false;
  /// A package's own factors, by the language's name.
  std::map<std::string, double> time_factors{};
  Bytes memory = mebibytes(256);
  Bytes output = mebibytes(64);

  Limits limits_for(const Language& language) const;
};

/// How to make an input: from the text itself, or else by asking the generator.
struct CaseSpec {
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
struct BenchmarkCase {
  std::string title;
  CaseSpec spec;
};

/// How to find a time limit that is not given: the slowest accepted solution's time, times a
/// factor, rounded up to a step.
struct TimeRule {
  double factor;
  Duration step = std::chrono::seconds(1);
};

/// What a learner is shown.
struct Teaching {
  static constexpr std::uint64_t kHardest = 5;

  /// Its place in the kit's order.
  std::uint64_t rank = 0;
  /// From 1 to kHardest, or 0 if it is not given.
  std::uint64_t difficulty = 0;
  std::string topic{};
  /// Its page on another judge.
  std::string url{};
  fs::path statement{};
  fs::path statement_pdf{};
  /// Files that a solver may download, such as a testing tool.
  std::vector<fs::path> attachments{};
  /// In Markdown, where a loader has put the statement together from that file and others.
  std::string composed_statement{};
  fs::path hints{};
  fs::path editorial{};
  /// Whether each {{NAME}} in these three must be a constraint.
  bool names_constraints = false;
  /// Holds only texts and pictures for people to read.
  fs::path texts_folder{};
  /// Holds files that are shown in place of the samples, such as 1.interaction.
  fs::path samples_folder{};
  std::vector<InputPart> input{};
};

/// What a package adds to a source when it is built.
struct Additions {
  /// Each is put beside the source. A folder stands for what it holds.
  std::vector<fs::path> files{};
  /// Further files, by name.
  std::map<std::string, std::string> texts{};
  /// Which of them are compiled with it. Nothing for all that are in its language.
  std::optional<Strings> units{};
  /// The one that starts the program, and what that one needs the source to be called.
  std::string entry{};
  std::string source_name{};
  Strings flags{};
  /// For its headers or modules, before those that all of the problem's programs share.
  std::vector<fs::path> include_folders{};
  /// The C++ standard that it was written for, such as "17".
  std::string standard{};
};

/// What a problem demands of a submission, and what it adds to one.
struct Submitting {
  /// Empty allows all.
  Strings languages{};
  std::optional<Bytes> code_limit{};
  std::optional<Duration> compile_time{};
  /// By the language's code, or under "default".
  std::map<std::string, Additions> additions{};
  /// Whether it may spell the names of the problem's files in upper or lower case.
  bool ignores_case_of_files = false;
  /// Whether it may use GMP or NumPy.
  bool offers_libraries = false;
};

struct Cases {
  std::vector<Case> samples{};
  /// If not, they are for `spar test` alone.
  bool samples_count = true;
  /// Whether the format says what all its cases are, so that no other file in its folder is one.
  bool are_all_known = false;
  /// Whether the format has no secret cases, so that all of them count as samples.
  bool are_all_samples = false;
  /// The cases after the samples: those that are stored, and those that are made.
  std::vector<Case> secrets{};
  std::vector<CaseSpec> specs{};
  std::vector<BenchmarkCase> benchmarks{};
  /// A package's cases that join `samples` and `secrets` once they are made.
  std::vector<CasePlan> planned{};
  /// Keeps in the cache those that were made or unpacked.
  std::vector<std::shared_ptr<const Cache::Entry>> storage{};
  /// For inputs that are none of the stored cases.
  CaseRules usual_rules{};
  /// How many more there should be, as an answer with no input shows.
  std::size_t missing_samples = 0;
  std::size_t missing_secrets = 0;
  /// The marker of a format that was not read, where only the stored cases were taken.
  std::string ignored_file{};

  bool has_planned_samples() const;
  /// Whether made or not.
  bool has_samples() const;
  bool has_secrets() const;

  /// `change` is kept for the rules that a generator has yet to give, so it must own what it uses.
  void for_each_rules(const std::function<void(CaseRules&)>& change);
};

/// The programs that make inputs, and those that say whether one is valid.
struct Inputs {
  fs::path generator{};
  /// Whether the generator is a contestant's, which takes a seed and nothing else.
  bool generator_takes_seed = false;
  /// For stress tests: a family that can give every small input, and one for random small inputs.
  std::optional<CaseSpec> exhaustive{};
  std::optional<CaseSpec> random{};
  /// The runs of a package's generators that can be reseeded, by the cases that they made.
  std::map<std::string, GeneratorCall> calls{};
  /// What one of those runs may take.
  Duration generator_time = std::chrono::seconds(30);
  std::vector<fs::path> validators{};
  /// Whether one in a language that is not installed is left out.
  bool validators_are_optional = false;
  bool validators_need_42 = false;
  /// A file that gives the shape of the inputs, which is otherwise inferred.
  fs::path shape{};
  /// Further inputs to infer it from, on which nothing is judged.
  std::vector<Case> examples{};
};

/// The problem's own solutions.
struct Solutions {
  fs::path folder{};
  fs::path reference{};
  fs::path brute_force{};
  std::vector<LabelledSolution> labelled{};
  /// Whether a source in the folder that has no label is a fault.
  bool need_labels = false;
  /// Whether an accepted one may stand in where no reference is named.
  bool supply_reference = false;
  /// Whether the time limit is set for Python on PyPy.
  bool prefer_pypy = false;
};

/// A problem, whichever format it was read from. An empty path means that there is no such part.
struct Problem {
  std::string name{};
  std::string title{};
  fs::path folder{};
  bool is_in_kit = false;
  /// The archive or the source that stands for it, if that is not `folder`.
  fs::path origin{};
  /// Keeps an archive unpacked.
  std::shared_ptr<const Cache::Entry> storage{};
  /// For anyone who uses it, and what `verify` has to leave out.
  Strings warnings{};
  Strings skipped{};

  Budget budget{};
  /// While this is set, `budget.time` is not yet known.
  std::optional<TimeRule> time_rule{};
  NamedFiles named_files{};
  std::vector<std::pair<std::string, std::string>> constraints{};
  /// What {{NAME}} stands for in its programs.
  std::map<std::string, std::string> constants{};
  /// Where its programs find the modules that they share.
  SearchPath shared_code{};
  /// Whether they were written for another judge's compilers, which may be older or newer.
  bool has_foreign_programs = false;
  /// What some of them are built with, by their paths.
  std::map<fs::path, Additions> builds{};

  Teaching teaching{};
  Submitting submitting{};
  Checking checking{};
  Cases cases{};
  Inputs inputs{};
  Solutions solutions{};

  /// What the history knows it by: a kit problem's name, or any other's path.
  std::string identity() const {
    return is_in_kit ? name : (origin.empty() ? folder : origin).string();
  }

  /// The parts of the cache that it has files in.
  std::vector<std::shared_ptr<const Cache::Entry>> cache_entries() const;

  /// Whether none of those files has been deleted. If one has, it must be loaded again.
  bool is_whole() const;

  /// The constraints as NAME=VALUE, for the generator and the validator.
  Strings constraint_arguments() const;

  /// What asks the generator for a spec's input.
  Strings generator_arguments(const CaseSpec& spec) const;

  std::string with_constants(std::string_view text) const;

  /// Null if that solution has no label.
  const LabelledSolution* label_of(const fs::path& file) const;

  bool interacts() const { return checking.is_interactive || !checking.interactor.empty(); }

  /// Whether a case is one input and its answer: with no arguments, files or further passes.
  bool has_plain_cases() const;

  /// Whether a solution's output for an input is all that a checker needs as the answer.
  bool is_batch() const;
};

/// The labelled solutions, the reference first. It must be accepted even if it has no label.
std::vector<LabelledSolution> with_reference(const Problem& problem);

}  // namespace spar
