#include "store/online/role_changes.hpp"

#include <algorithm>

namespace spar::online {
namespace {

constexpr const char* kInsertRoleChange =
    "INSERT INTO role_changes (user_id, group_id, was_student, changed_at) VALUES ($1, $2, $3, ";

}  // namespace

void record_role_change(Connection& sql, Id user, Id group, bool was_student) {
  sql.query(std::string(kInsertRoleChange) + "{now})", {user, group, was_student});
}

bool RoleHistory::is_student_at(Time time) const {
  const auto next = std::ranges::upper_bound(changes, time, {}, &Change::at);
  return next != changes.end() ? next->was_student : is_student_now;
}

void record_old_role_changes(Connection& from, Connection& to) {
  for (const auto& [table, columns] : {std::pair("promotions", "user_id, 0, promoted_at"),
                                       std::pair("departures", "user_id, group_id, left_at")}) {
    if (!is_one_of(table, from.tables())) continue;
    for (const Row& row : from.query(std::string("SELECT ") + columns + " FROM " + table)) {
      to.query(std::string(kInsertRoleChange) + "$4)",
               {row.number(0), row.number(1), true, row.number(2)});
    }
    if (&from == &to) to.query(std::string("DROP TABLE ") + table);
  }
}

}  // namespace spar::online
