#pragma once

#include "cli/args/shared_options.hpp"

// Commands that spar suggests, written so that they can be pasted into a shell.

namespace spar::cli {

std::string shell_word(const std::string& word);

/// `spar VERB` on the same files, by the same rules.
std::string command_like(const SharedOptions& options, const std::string& verb);

}  // namespace spar::cli
