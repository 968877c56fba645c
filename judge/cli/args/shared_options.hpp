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
  bool events = false;
  /// A source that was named in place of a problem. `problem` is then the one that it is linked to,
  /// or empty if it stands for what lies beside it.
  std::string stand_in;
  std::string problem;
  /// Whether the cases of `spar add` join the samples, and whether no case is needed at all.
  bool takes_added_cases = false;
  bool ignores_cases = false;
  bool cases_only = false;
  RuleOptions rules;
  std::optional<std::string> against;
  std::optional<std::string> generator;
  std::optional<std::string> validator;
  std::optional<std::string> shape;

  std::string file;
  std::optional<std::string> language;
  Strings include_folders;
  Strings flags;

  bool no_sandbox = false;
  std::optional<std::uint64_t> jobs;

  const std::string& problem_as_given() const { return stand_in.empty() ? problem : stand_in; }

  /// Whether the problem is to be judged by other rules than its own.
  bool changes_rules() const { return rules != RuleOptions{} || against || cases_only; }
};

/// Those of the commands that judge one solution.
struct SolutionOptions : SharedOptions {
  std::string format = "text";
  bool no_explain = false;
  bool no_lines = false;
  std::optional<double> explain_seconds;

  bool prints_lines() const { return format == "lines"; }
  bool prints_text() const { return !json && !prints_lines(); }
};

}  // namespace spar::cli
