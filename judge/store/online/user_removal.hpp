#pragma once

#include "store/online/database.hpp"

namespace spar::online {

/// Deletes a user, with their logins, groups, sign-ups and test runs, unless they have work. Then
/// it changes nothing, and returns that work, as in "2 submissions". `admin` is the one who asks.
Strings remove_user(Database& database, Id user, Id admin);

}  // namespace spar::online
