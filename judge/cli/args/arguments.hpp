#pragma once

#include "cli/args/usage.hpp"

namespace spar::cli {

struct Invocation {
  /// Nothing if there is only `reply` to print: the help, or the version.
  std::optional<Usage> command{};
  std::string reply{};
};

/// InputError for bad usage.
Invocation parse_arguments(Strings words);

// Other views of the commands and options that have been declared.

/// The man page, in roff.
std::string manual_page(const CLI::App& spar);

/// What may follow `words`, a line each. The last is the word being typed. A line that is only a
/// slash stands for the names of files.
std::string completions(const CLI::App& spar, const Strings& words);

/// The command with its operands.
std::string synopsis_of(const CLI::App& command);

}  // namespace spar::cli
