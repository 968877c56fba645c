#pragma once

#include "problem/problem.hpp"

// The editor extension cph keeps a source's cases in .cph/.NAME_HASH.prob, beside the source.

namespace spar {

/// All such files for the sources in a folder.
std::vector<fs::path> cph_files_in(const fs::path& folder);

/// The one for a source, or an empty path. HASH is of the path that the source had, so only NAME
/// counts.
fs::path cph_file_for(const fs::path& source);

/// Adds the file's cases, limits and checker to a problem.
void add_cph_file(const fs::path& file, Problem& problem);

Problem load_cph_file(const fs::path& file);

}  // namespace spar
