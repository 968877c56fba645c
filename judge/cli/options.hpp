#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "support/text.hpp"

namespace spar::cli {

/// What the command line says. Each command accepts only the options that it uses.
struct Options {
  /// Empty where a command is given a source alone.
  std::string problem;
  std::string file;
  Strings files;

  bool json = false;
  bool no_sandbox = false;
  std::optional<std::uint64_t> jobs;

  std::optional<std::string> language;
  Strings include_folders;
  std::optional<double> time_limit;
  std::optional<std::uint64_t> memory_limit;
  std::optional<std::uint64_t> output_limit;
  std::optional<std::string> checker;
  std::optional<double> float_tolerance;
  std::optional<std::string> interactor;
  std::optional<std::string> convention;
  std::optional<std::string> input_file;
  std::optional<std::string> output_file;
  bool cases_only = false;
  bool keep_going = false;
  bool watch = false;
  bool explain = false;
  bool no_explain = false;
  std::optional<double> explain_seconds;

  std::optional<std::string> against;
  std::optional<std::string> generator;
  std::optional<std::string> validator;
  std::optional<double> seconds;

  std::string out;
  std::optional<std::uint64_t> count;
  std::optional<std::uint64_t> seed;
  std::optional<std::uint64_t> size;
  bool force = false;
  std::optional<std::uint64_t> port;

  bool all = false;
  bool clear = false;
  bool mutate = false;
  bool update_digests = false;

  std::optional<std::uint64_t> hint;
  bool editorial = false;
  std::optional<std::string> template_file;
  std::optional<std::uint64_t> submission;
  /// Empty if the page is asked for without a name.
  std::optional<std::string> html;
  std::string text;
  std::string pattern;

  std::optional<std::string> server;
  std::optional<std::string> database;
  std::optional<std::string> host;
  std::optional<std::string> public_url;
  std::optional<std::uint64_t> workers;
  std::optional<double> lease;
  Strings problem_folders;
  Strings contest_folders;
  std::string action;
  std::string operand;

  /// Whether the problem is to be judged by other rules than its own.
  bool changes_rules() const {
    return time_limit || memory_limit || output_limit || checker || float_tolerance || interactor ||
           convention || input_file || output_file || against || cases_only;
  }
};

}  // namespace spar::cli
