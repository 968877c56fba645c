#pragma once

#include <optional>
#include <string>

#include "sandbox/run.hpp"
#include "support/fs/workspace.hpp"

// What this host lets the sandbox do.

namespace spar {

/// "namespaces", "landlock" or "none".
std::string to_string(Confinement confinement);

/// Why a confinement does not work here, found by trying it. Nothing if it works.
std::optional<std::string> obstacle_to(Confinement confinement, const Workspace& workspace);

/// The one that SPAR_SANDBOX names, or else the strongest that works. Never kNone: with neither, a
/// JudgeError says why.
Confinement choose_confinement(const Workspace& workspace);

/// The host's hard limit on the stack, if it has one.
std::optional<Bytes> host_stack_limit();

}  // namespace spar
