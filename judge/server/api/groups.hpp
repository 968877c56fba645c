#pragma once

#include "server/api/call.hpp"

namespace spar::online {

/// Refuses a wrong code, and too many of them from one address.
UserGroup group_with_code(const Setting& code, Call& call);

const char* name_of(Role role);

}  // namespace spar::online
