#pragma once

#include "cli/commands.hpp"
#include "cli/options.hpp"

namespace spar::cli {

struct Invocation {
  /// Null if there is only `reply` to print: the help, or the version.
  Exit (*command)(App&) = nullptr;
  Options options{};
  std::string reply{};
};

/// InputError for bad usage.
Invocation parse_arguments(Strings words);

}  // namespace spar::cli
