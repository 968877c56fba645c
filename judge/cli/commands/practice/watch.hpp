#pragma once

#include "cli/commands/command.hpp"

namespace spar::cli {

/// Runs `command` now, and again whenever the source, a file that it includes or a sample is saved,
/// until an interrupt. Only what is wrong with the command line ends it sooner.
Exit watch(App& app, const std::function<Exit()>& command);

}  // namespace spar::cli
