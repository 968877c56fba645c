#pragma once

#include <map>

#include "store/online/accounts.hpp"

namespace spar::online {

/// A class, a club or a team.
struct UserGroup {
  Id id = 0;
  std::string name{};
  /// Whoever has it can join as a student. Empty if nobody can.
  std::string code{};
  std::size_t students = 0;
};

enum class Role { kStudent, kAssistant };

struct Membership {
  Id user_id = 0;
  Id group_id = 0;
  std::string user_name{};
  std::string group_name{};
  Role role = Role::kStudent;
};

/// The id of the group with that name in any ASCII case, which is made if there is none.
Id obtain_group(Connection& sql, const std::string& name);
/// As a student. One who is in it already keeps their role.
void add_student(Connection& sql, Id group, Id user);

class Groups {
 public:
  explicit Groups(Database& database) : database_(database) {}

  /// In the order of their names.
  std::vector<UserGroup> all();
  /// Adds it if its id is zero. Returns its id, or zero if another has the name. InputError for a
  /// bad name.
  Id save(const UserGroup& group);
  /// Its users stay. Returns false if it has a contest.
  bool remove(Id group);

  std::vector<Membership> memberships_of(const std::vector<User>& users);
  std::vector<Membership> assistants_of(Id group);
  void join(Id group, Id user);
  /// With no role, the user leaves the group.
  void set_role(Id group, Id user, std::optional<Role> role);

 private:
  std::vector<Membership> memberships(const std::string& test);

  Database& database_;
};

}  // namespace spar::online
