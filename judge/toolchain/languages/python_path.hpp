#pragma once

#include "toolchain/languages/toolchain.hpp"

// Lets a confined Python import what it does for the user: from a virtual environment, the user's
// site folder, PYTHONPATH, and packages that are installed as editable.

namespace spar {

/// Asks `interpreter` where it imports from, and shows those places to the toolchain's sandboxes.
/// The reply is cached until one of the site folders changes.
void add_python_path(const fs::path& interpreter, const Cache& cache, Toolchain& toolchain);

/// The folders of PYTHONPATH that hold too much to be shown whole: the home folder, the current
/// one, or spar's cache. Modules are copied from these, as they are from beside a source.
std::vector<fs::path> wide_python_folders(const fs::path& cache_folder);

}  // namespace spar
