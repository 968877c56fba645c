#pragma once

#include "store/online/connection.hpp"

namespace spar::online {

/// Entry n is the SQL that leads from version n to n + 1. A released entry never changes.
const Strings& migrations();

/// Runs those of `steps` that the database has not had, all or none. One of a later version, or one
/// that is not the judge's, is refused untouched.
void migrate(Connection& connection, const Strings& steps);

/// Works out what rows that were written at an older version lack, once they are in today's tables
/// in `to`. In a migration, `from` is the same connection.
void complete_rows(Connection& from, Connection& to, std::size_t version);

/// Zero for an empty database. It refuses another program's, and one that is newer than `latest`.
std::size_t version_of(Connection& connection, std::size_t latest);

}  // namespace spar::online
