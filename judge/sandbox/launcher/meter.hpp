#pragma once

#include <sys/types.h>

#include <cstdint>

#include "sandbox/run.hpp"

namespace spar::launcher {

/// What a process and its descendants use at one moment.
struct Usage {
  Duration cpu{};
  Bytes memory{};
  Bytes stack{};
  std::uint64_t threads = 0;
  /// The longest that any one thread has been ready to run, and kept waiting for a processor.
  Duration queued{};
};

/// Reads it from /proc. Processes that end meanwhile are passed over.
Usage measure(pid_t process);

}  // namespace spar::launcher
