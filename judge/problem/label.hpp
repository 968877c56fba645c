#pragma once

#include <optional>
#include <set>
#include <vector>

#include "problem/verdict.hpp"
#include "support/fs/fd.hpp"

namespace spar {

using Verdicts = std::vector<Verdict>;

inline Verdicts failures_of_a_run() {
  using enum Verdict;
  return {kWrongAnswer, kTimeLimit, kMemoryLimit, kOutputLimit, kRuntimeError};
}

/// What a solution must do on some of the cases.
struct Requirement {
  /// A pattern for the cases, or for the groups that hold them.
  std::string cases = "*";
  /// Every case must get one of `permitted`, and some case one of `required`. Empty allows any.
  Verdicts permitted{};
  Verdicts required{};
  /// The least and the most.
  std::optional<std::pair<double, double>> score{};
  /// The checker must say this about some case.
  std::string message{};
  /// Whether the time limit, where none is given, must leave room for its time on these cases.
  bool bounds_time = false;
  /// If there are any, these are the cases, and `cases` only says what they are.
  std::set<std::string> listed{};

  bool covers(const std::string& case_name) const;
};

struct LabelledSolution {
  fs::path file;
  /// Its verdict must be one of these, if there are any.
  Verdicts expected;
  std::vector<Requirement> requirements{};
  /// Whether it must be accepted with less than the best score.
  bool is_partial = false;
  /// Empty where its files tell.
  std::string language{};
  std::string entry_point{};
};

/// Whether a pattern matches a path, or a folder that leads to it. `*` stands for any part of one
/// name, and {a,b} for either. InputError if it has too many choices.
bool matches_glob(const std::string& pattern, const std::string& path);

}  // namespace spar
