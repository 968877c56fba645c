#pragma once

#include <set>

#include "store/online/database.hpp"

namespace spar::online {

/// Uploaded files, by the digests of their content. Each is kept in small parts, so that it is
/// never whole in memory, and so that storing it keeps no other writer waiting.
class Archives {
 public:
  explicit Archives(Database& database) : database_(database) {}

  void store(const std::string& digest, const Fd& file);
  /// Writes it to an empty file. JudgeError if what the database has does not have that digest.
  void fetch(const std::string& digest, const Fd& file);

  /// Removes those that are a day old and belong to no problem.
  void forget_unused();

  /// The digests of the versions that are in use, or are being checked.
  std::set<std::string> current();

 private:
  Database& database_;
};

}  // namespace spar::online
