#pragma once

#include "toolchain/sources/source.hpp"

namespace spar {

/// Adds the headers, modules or helper files that a source uses, and theirs in turn. `file` is
/// where the source was read from.
///
/// It reads the text without preprocessing it, so it may add a file that is not used. It adds only
/// what is named like source code: an include cannot bring in an answer or a private file.
void add_local_files(Source& source, const fs::path& file, const SearchPath& search);

}  // namespace spar
