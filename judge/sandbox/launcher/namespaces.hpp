#pragma once

#include "sandbox/wire.hpp"

namespace spar::launcher {

/// Moves into new user, mount, pid, network, IPC and UTS namespaces, whose root holds only what
/// `setup` lists. Returns in a child that is their first process; the parent waits for it and
/// exits.
///
/// The result is the host's whole tree, read-only and mounted nowhere, for reopening inputs.
Fd enter_namespaces(const wire::Setup& setup);

}  // namespace spar::launcher
