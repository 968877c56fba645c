#pragma once

#include "store/online/accounts.hpp"

namespace spar::online {

/// One that is easy to type from a slip.
std::string new_password();

/// Several at a time. An empty one stays empty.
Strings hash_passwords(const Strings& passwords);

/// New passwords for the students of a group. It never touches an admin, an assistant of any group,
/// or a user who is disabled.
class ClassPasswords {
 public:
  struct Slip {
    User user;
    /// Empty until it has been set.
    std::string password{};
  };

  /// Unless `takes_everyone`, it leaves out those who are logged in or have sent anything.
  ClassPasswords(Database& database, Id group, bool takes_everyone);

  /// Sets all of them or none, and logs those students out.
  void commit();

  /// In the order of their names.
  const std::vector<Slip>& slips() const { return slips_; }

 private:
  Database& database_;
  std::string condition_;
  std::vector<Slip> slips_;
};

}  // namespace spar::online
