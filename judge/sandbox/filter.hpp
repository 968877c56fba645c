#pragma once

#include <string>

#include "sandbox/run.hpp"

namespace spar {

/// The seccomp filter for a role, as classic BPF with wire::kOwnPid in place of the run's pid.
///
/// It is an allow-list. Other calls fail with an error, so that a runtime which probes for a new
/// one falls back to the old. It is strict enough to stand beside the first version of Landlock,
/// which leaves signals, sockets, truncation and file attributes unguarded, and the same filter
/// serves in namespaces so that a program meets one set of rules everywhere.
const std::string& system_call_filter(Role role);

}  // namespace spar
