#pragma once

#include "store/online/connection.hpp"

// Who was a student when, so that finished results need not depend on today's roles.
namespace spar::online {

/// Stands for a group. Its students are all who are not admins.
constexpr Id kWholeSite = 0;

/// Notes that a user has just become a student of a group, or has stopped being one.
void record_role_change(Connection& sql, Id user, Id group, bool was_student);

/// Whether one user was a student of one group, at any time.
struct RoleHistory {
  struct Change {
    Time at;
    bool was_student;
  };

  bool is_student_now = false;
  /// In order.
  std::vector<Change> changes{};

  bool is_student_at(Time time) const;
};

/// Fills in the table from `promotions` and `departures`, which had its place before version 5.
void record_old_role_changes(Connection& from, Connection& to);

}  // namespace spar::online
