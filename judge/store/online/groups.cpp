#include "store/online/groups.hpp"

#include "store/online/jobs.hpp"
#include "store/online/notices.hpp"
#include "store/online/role_changes.hpp"

namespace spar::online {

Id obtain_group(Connection& sql, const std::string& name) {
  const Rows found =
      sql.query("SELECT id FROM user_groups WHERE folded_name = $1", {to_lower(name)});
  if (!found.empty()) return found.front().number();
  return sql
      .query("INSERT INTO user_groups (name, folded_name) VALUES ($1, $2) RETURNING id",
             {name, to_lower(name)})
      .front()
      .number();
}

void add_student(Connection& sql, Id group, Id user) {
  lock_user(sql, user);
  const Rows added =
      sql.query("INSERT INTO memberships VALUES ($1, $2, 0) ON CONFLICT DO NOTHING RETURNING 1",
                {group, user});
  if (!added.empty()) record_role_change(sql, user, group, false);
}

std::vector<UserGroup> Groups::all() {
  std::vector<UserGroup> groups;
  for (const Row& row : database_.query(R"(
      SELECT id, name, code,
        (SELECT count(*) FROM memberships WHERE group_id = id AND is_assistant = 0)
      FROM user_groups ORDER BY folded_name)")) {
    UserGroup& group = groups.emplace_back();
    row.unpack(group.id, group.name, group.code, group.students);
  }
  return groups;
}

Id Groups::save(const UserGroup& group) {
  check_name(group.name);
  Id id = 0;
  database_.transaction(Access::kWrite, [&](Connection& sql) {
    const std::string folded = to_lower(group.name);
    if (!sql.query("SELECT 1 FROM user_groups WHERE folded_name = $1 AND id <> $2",
                   {folded, group.id})
             .empty()) {
      return;
    }
    id = group.id != 0 ? group.id : obtain_group(sql, group.name);
    sql.query("UPDATE user_groups SET name = $2, folded_name = $3, code = $4 WHERE id = $1",
              {id, group.name, folded, group.code});
  });
  return id;
}

bool Groups::remove(Id group) {
  bool is_removed = false;
  database_.transaction(Access::kWrite, [&](Connection& sql) {
    is_removed = !sql.query(R"(
        DELETE FROM user_groups WHERE id = $1
          AND NOT EXISTS (SELECT 1 FROM contests WHERE group_id = $1) RETURNING id)",
                            {group})
                      .empty();
    if (is_removed) sql.query("DELETE FROM role_changes WHERE group_id = $1", {group});
  });
  return is_removed;
}

std::vector<Membership> Groups::memberships_of(const std::vector<User>& users) {
  std::string ids = "0";
  for (const User& user : users) ids += ',' + std::to_string(user.id);
  return memberships("user_id IN (" + ids + ')');
}

std::vector<Membership> Groups::assistants_of(Id group) {
  return memberships("is_assistant = 1 AND group_id = " + std::to_string(group));
}

void Groups::join(Id group, Id user) {
  database_.transaction(Access::kWrite, [&](Connection& sql) { add_student(sql, group, user); });
}

void Groups::set_role(Id group, Id user, std::optional<Role> role) {
  database_.transaction(Access::kWrite, [&](Connection& sql) {
    lock_user(sql, user);
    const Rows earlier = sql.query(
        "DELETE FROM memberships WHERE group_id = $1 AND user_id = $2 RETURNING is_assistant",
        {group, user});
    const bool was_student = !earlier.empty() && earlier.front().number() == 0;
    if (was_student != (role == Role::kStudent)) record_role_change(sql, user, group, was_student);
    if (role) {
      sql.query("INSERT INTO memberships VALUES ($1, $2, $3)",
                {group, user, role == Role::kAssistant});
    }
    sql.notify(topic::kScoreboards);
  });
}

std::vector<Membership> Groups::memberships(const std::string& test) {
  std::vector<Membership> found;
  for (const Row& row : database_.query(R"(
      SELECT user_id, group_id, users.name, user_groups.name, is_assistant FROM memberships
      JOIN users ON users.id = user_id JOIN user_groups ON user_groups.id = group_id
      WHERE )" + test + " ORDER BY user_groups.folded_name, users.folded_name")) {
    Membership& one = found.emplace_back();
    row.unpack(one.user_id, one.group_id, one.user_name, one.group_name);
    one.role = row.number(4) != 0 ? Role::kAssistant : Role::kStudent;
  }
  return found;
}

}  // namespace spar::online
