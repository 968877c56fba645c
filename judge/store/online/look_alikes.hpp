#pragma once

#include "support/text.hpp"

// Names that a reader could not tell apart, by Unicode's tables of confusable characters (UTS 39).

namespace spar::online {

/// Whether it has a character that shows nothing, other than the plain space.
bool has_blank_character(const std::string& name);

/// The first of `names` that looks like `name`, in either letter case.
std::optional<std::string> look_alike_among(const std::string& name, const Strings& names);

}  // namespace spar::online
