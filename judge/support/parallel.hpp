#pragma once

#include <cstddef>
#include <functional>

namespace spar {

/// The number of processors that this process may run on.
std::size_t available_cores();

/// Calls `work(0)` to `work(count - 1)`, starting them in that order, `jobs` at a time. After an
/// exception no more start, and the one with the lowest index is rethrown.
void for_each_index(std::size_t count, std::size_t jobs,
                    const std::function<void(std::size_t)>& work);

}  // namespace spar
