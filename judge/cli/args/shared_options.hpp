#pragma once

#include <cstdint>
#include <optional>

#include "support/text.hpp"

namespace spar::cli {

/// What takes the place of a problem's own rules.
struct RuleOptions {
  std::optional<double> time_limit;
  std::optional<std::uint64_t> memory_limit;
  std::optional<std::uint64_t> output_limit;
  std::optional<std::string> checker;
  std::optional<double> float_tolerance;
  std::optional<std::string> interactor;
  std::optional<std::string> convention;
  std::optional<std::string> input_file;
  std::optional<std::string> output_file;

  bool operator==(const RuleOptions&) const = default;
};

/// What App needs to open a problem, read a source and run programs. A command with options of its
/// own derives a struct from this.
struct SharedOptions {
  bool json = false;
  /// Empty where a command is given a source alone.
  std::string problem;
  bool cases_only = false;
  RuleOptions rules;
  std::optional<std::string> against;
  std::optional<std::string> generator;
  std::optional<std::string> validator;
  std::optional<std::string> shape;

  std::string file;
  std::optional<std::string> language;
  Strings include_folders;

  bool no_sandbox = false;
  std::optional<std::uint64_t> jobs;

  /// Whether the problem is to be judged by other rules than its own.
  bool changes_rules() const { return rules != RuleOptions{} || against || cases_only; }
};

/// Those of the commands that judge one solution.
struct SolutionOptions : SharedOptions {
  bool no_explain = false;
  bool no_lines = false;
  std::optional<double> explain_seconds;
};

}  // namespace spar::cli
