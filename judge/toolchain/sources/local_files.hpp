#pragma once

#include <functional>

#include "support/fs/fd.hpp"
#include "toolchain/sources/source.hpp"

namespace spar {

/// Adds the headers, modules or helper files that a source uses, and theirs in turn. `file` is
/// where the source was read from.
///
/// It reads the text without preprocessing it, so it may add a file that is not used. It adds only
/// what is named like source code: an include cannot bring in an answer or a private file.
void add_local_files(Source& source, const fs::path& file, const SearchPath& search);

/// The files that a Java, Kotlin or Go source may need, by their paths from its folder. They
/// declare names that it uses and does not declare, or that they use in turn. `home` is the real
/// path of that folder. Only files that `may_use` allows are read.
Strings find_helper_files(const Source& source, const fs::path& home,
                          const std::function<bool(const fs::path&)>& may_use);

}  // namespace spar
