#pragma once

#include <CLI/CLI.hpp>

#include "cli/arguments.hpp"

namespace spar::cli {

/// Declares every command and its options. Parsing then fills in `invocation`.
void add_commands(CLI::App& spar, Invocation& invocation);

}  // namespace spar::cli
