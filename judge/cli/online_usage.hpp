#pragma once

#include <CLI/CLI.hpp>

#include "cli/options.hpp"

// The options of the online judge's commands.
namespace spar::cli {

void add_working(CLI::App& command, Options& options);
void add_serving(CLI::App& command, Options& options);
void add_administering(CLI::App& command, Options& options);
void add_logging_in(CLI::App& command, Options& options);

/// For every command that opens a problem.
void add_cases_only(CLI::App& command, Options& options);

}  // namespace spar::cli
