#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "problem/verdict.hpp"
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

/// How an output is matched with the answer, token by token.
struct Comparison {
  enum class Spacing { kAny, kLines, kExact };

  Spacing spacing = Spacing::kAny;
  bool ignores_case = false;
  /// Numbers may differ by this much, absolutely or relative to the answer.
  std::optional<double> tolerance{};

  /// The one called tokens, lines, exact or nocase.
  static std::optional<Comparison> named(const std::string& name);
};

/// A case whose files exist.
struct Case {
  std::string name;
  fs::path input;
  fs::path answer;
  /// Whether spar wrote the files, so that they need no decoding.
  bool is_generated = false;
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

struct LabelledSolution {
  fs::path file;
  /// It must get one of these.
  std::vector<Verdict> expected;
};

/// A problem, whichever format it was read from. An empty path means that there is no such part.
struct Problem {
  std::string name{};
  std::string title{};
  /// Its place in the kit's order.
  std::uint64_t rank = 0;
  fs::path folder{};
  bool is_in_kit = false;
  fs::path statement{};
  std::vector<std::pair<std::string, std::string>> constraints{};

  Budget budget{};
  Comparison comparison{};
  /// A program that rules in place of the comparison.
  fs::path checker{};

  std::vector<Case> samples{};
  /// The cases after the samples.
  std::vector<Recipe> recipes{};
  fs::path generator{};
  /// Whether the generator is a contestant's, which takes a seed and nothing else.
  bool generator_takes_seed = false;
  /// For stress tests: a family that can give every small input, and one for random small inputs.
  std::optional<Recipe> exhaustive{};
  std::optional<Recipe> random{};
  fs::path validator{};
  /// Where the problem's programs find the modules that they share.
  SearchPath shared_code{};

  fs::path solutions_folder{};
  fs::path reference{};
  fs::path brute_force{};
  std::vector<LabelledSolution> solutions{};

  /// What the history knows it by: a kit problem's name, or any other's path.
  std::string identity() const { return is_in_kit ? name : folder.string(); }

  /// The constraints as NAME=VALUE, for the generator and the validator.
  Strings constraint_arguments() const;

  /// What asks the generator for a recipe's input.
  Strings generator_arguments(const Recipe& recipe) const;

  /// Reads one of the problem's own programs.
  Source read_program(const fs::path& file, const Languages& languages) const;
};

}  // namespace spar
