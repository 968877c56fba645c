#pragma once

#include "support/progress.hpp"
#include "toolchain/sources/source.hpp"

namespace spar {

/// A source as one text that needs none of its local headers. Conditions around an include, include
/// guards and `#pragma once` keep their meaning. `progress` is warned of each include that has to
/// stay. InputError if the source has local files and is not C or C++.
std::string bundle(const Source& source, Progress& progress);

}  // namespace spar
