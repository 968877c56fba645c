#pragma once

#include "support/fs/fd.hpp"

namespace spar::launcher {

/// Whether it is a pipe or a socket.
bool is_channel(const Fd& file);

/// A descriptor with the content of `file`, at its start, that a run can map and open again as
/// /dev/stdin but cannot change the file through. A channel is passed on as it is.
///
/// Opening /dev/stdin reaches the file on the mount that it was first opened on, with the
/// permissions of its owner. So in namespaces it is opened anew in `host_tree`, which is read-only.
/// Elsewhere `host_tree` is empty, and Landlock stands guard.
Fd for_reading(const Fd& file, const Fd& host_tree);

}  // namespace spar::launcher
