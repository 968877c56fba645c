#pragma once

#include <string>
#include <string_view>

#include "support/text.hpp"

namespace spar {

/// BLAKE2b-256 of a list of parts, in hex. Each part is framed by its length, so two different
/// lists never hash the same bytes.
std::string digest(const Strings& parts);

}  // namespace spar
