#pragma once

#include <memory>

#include "support/fs/cache.hpp"

namespace spar {

/// Unpacks a zip or tar file into an empty folder. InputError, before anything is written, if it is
/// past the limits on size and file count or has a name that leads outside; and if a link does.
void unpack_archive(const fs::path& archive, const fs::path& folder);

/// The same into the cache, unless it is there already.
std::shared_ptr<const Cache::Entry> unpacked(const fs::path& archive, const Cache& cache);

}  // namespace spar
