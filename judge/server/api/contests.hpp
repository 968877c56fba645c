#pragma once

#include "server/api/call.hpp"

namespace spar::online {

/// Refuses if there is none.
const Contest& contest_with(Id id, Call& call);

/// "A" for the first problem.
inline std::string label_at(std::size_t index) { return {static_cast<char>('A' + index)}; }

}  // namespace spar::online
