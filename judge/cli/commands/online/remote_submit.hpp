#pragma once

#include "cli/commands/command.hpp"
#include "remote/client.hpp"

namespace spar::cli {

/// `spar submit --server`.
Exit submit_to_server(const std::string& url, const SolutionOptions& options, App& app);

/// Asks for a name and a password. It is in login.cpp.
void log_in(remote::Client& client);

}  // namespace spar::cli
