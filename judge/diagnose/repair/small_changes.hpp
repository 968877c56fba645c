#pragma once

#include "toolchain/sources/code.hpp"

namespace spar {

/// The edits that would mend a common slip, the likeliest kinds first: another operator or
/// variable, a value that is off by one, a statement too many. Some of them do not compile.
std::vector<Edit> small_changes_in(const Code& code);

/// The edits that would make a 32-bit variable or product a 64-bit one.
std::vector<Edit> widenings_in(const Code& code);

}  // namespace spar
