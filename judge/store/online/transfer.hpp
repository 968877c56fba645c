#pragma once

#include "store/online/database.hpp"

namespace spar::online {

struct Transferred {
  std::size_t users = 0;
  std::size_t contests = 0;
  std::size_t submissions = 0;
};

/// Copies one moment of a database, which may be in use, into one that has no user yet. Either may
/// be of either kind. It copies all or nothing, in constant memory.
Transferred transfer(Database& from, Database& to);

/// The same into a new SQLite file, which appears only once it is whole.
Transferred back_up(Database& from, const fs::path& file);

}  // namespace spar::online
