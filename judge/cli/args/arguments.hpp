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

}  // namespace spar::cli
