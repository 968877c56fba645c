#pragma once

#include "support/fs/fd.hpp"

namespace spar {

/// Unpacks a zip file into an empty folder. InputError, before anything is written, if it is past
/// the limits on size and file count or has a name that leads outside; and if a link does.
void unzip(const fs::path& archive, const fs::path& folder);

}  // namespace spar
