#pragma once

#include "support/fs/fd.hpp"
#include "support/text.hpp"

namespace spar {

/// Copies the example problem `model` to `folder`, with a title taken from the folder's name, and
/// returns the files that it wrote. InputError unless the folder is new or empty.
Strings scaffold_problem(const fs::path& model, const fs::path& folder);

}  // namespace spar
