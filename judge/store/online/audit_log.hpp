#pragma once

#include "store/online/database.hpp"

namespace spar::online {

/// What the staff have done. Nothing in it is ever changed or removed.
class AuditLog {
 public:
  struct Action {
    Id id = 0;
    Time done_at{};
    /// Their name at that time. It is empty for `spar admin`.
    std::string actor{};
    std::string deed{};
  };

  explicit AuditLog(Database& database) : database_(database) {}

  void add(const std::string& actor, const std::string& deed);
  /// The latest first, from those whose id is less than `before`.
  std::vector<Action> latest(Id before, std::size_t count);

 private:
  Database& database_;
};

}  // namespace spar::online
