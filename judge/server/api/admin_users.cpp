#include <fmt/format.h>

#include "server/api/groups.hpp"
#include "server/api/routes.hpp"
#include "store/online/class_import.hpp"
#include "store/online/user_removal.hpp"

namespace spar::online {
namespace {

Json from_users(const std::vector<User>& users, Call& call) {
  const std::vector<Membership> memberships = call.site.groups.memberships_of(users);
  Json all = Json::array();
  for (const User& user : users) {
    Json groups = Json::array();
    for (const Membership& one : memberships) {
      if (one.user_id == user.id)
        groups.push_back(
            {{"id", one.group_id}, {"name", one.group_name}, {"role", name_of(one.role)}});
    }
    all.push_back({{"id", user.id},
                   {"name", user.name},
                   {"full_name", user.full_name},
                   {"admin", user.is_admin},
                   {"disabled", user.is_disabled},
                   {"groups", groups}});
  }
  return all;
}

User user_in_path(Call& call) {
  const Id id = call.numeric_part("id");
  const UserPage found = id != 0 ? call.site.accounts.list({.id = id}) : UserPage();
  if (found.users.empty()) throw Refusal(Status::kNotFound, fmt::format("there is no user {}", id));
  return found.users.front();
}

Response get_users(Call& call) {
  const UserPage page =
      call.site.accounts.list({.text = std::string(trim(call.request.parameter("search")))},
                              call.page_start(), call.page_size());
  return json_response({{"total", page.total}, {"users", from_users(page.users, call)}});
}

Response get_user(Call& call) {
  return json_response(from_users({user_in_path(call)}, call).front());
}

Strings changes_between(const User& before, const User& after) {
  Strings changes;
  if (after.name != before.name) changes.push_back("renamed to " + after.name);
  if (after.full_name != before.full_name) changes.push_back("full name: " + after.full_name);
  if (after.is_admin != before.is_admin)
    changes.emplace_back(after.is_admin ? "promoted" : "demoted");
  if (after.is_disabled != before.is_disabled)
    changes.emplace_back(after.is_disabled ? "disabled" : "enabled");
  return changes.empty() ? Strings{"no change"} : changes;
}

Response patch_user(Call& call) {
  const User before = user_in_path(call);
  User user = before;
  if (const auto name = call.given("name")) user.name = name->text();
  if (const auto name = call.given("full_name")) user.full_name = trim(name->text());
  if (const auto flag = call.given("admin")) user.is_admin = flag->flag();
  if (const auto flag = call.given("disabled")) user.is_disabled = flag->flag();
  if (user.id == call.user().id && (!user.is_admin || user.is_disabled))
    throw Refusal(Status::kConflict, "you cannot disable or demote yourself. Another admin can.");
  if (!call.site.accounts.update(user)) throw Refusal(Status::kConflict, "that name is taken");
  call.record(fmt::format("saved the user {} ({})", before.name,
                          join(changes_between(before, user), ", ")));
  return json_response(from_users({user}, call).front());
}

Response delete_user(Call& call) {
  const User user = user_in_path(call);
  if (user.id == call.user().id)
    throw Refusal(Status::kConflict, "you cannot delete yourself. Another admin can.");
  if (const Strings work = remove_user(call.site.database, user.id, call.user().id);
      !work.empty()) {
    throw Refusal(Status::kConflict,
                  fmt::format("this user has work that would be lost: {}. Disable them instead.",
                              join(work, ", ")));
  }
  call.record("deleted the user " + user.name);
  return json_response(Json::object());
}

Json from_student(const ClassImport::Student& student) {
  const ClassList::Row& row = student.row;
  return {{"name", row.name},
          {"password", row.password.empty() ? Json() : Json(row.password)},
          {"full_name", row.full_name},
          {"group", row.group.empty() ? Json() : Json(row.group)},
          {"new", student.existing == 0}};
}

Response post_users(Call& call) {
  const Setting& body = call.body();
  ClassList list = read_class_list(body["csv"].text());
  for (ClassList::Row& row : list.rows) {
    if (row.group.empty()) row.group = trim(body.text_of("group"));
  }
  ClassImport import(call.site.database, list, body.is_set("keep_existing"));
  const bool is_preview = body.is_set("preview");
  if (!is_preview) {
    import.commit();
    Strings names;
    for (const ClassList::Row& row : list.rows) names.push_back(row.name);
    call.record(fmt::format("imported {}: {}", count_of(names.size(), "user"),
                            without_middle(join(names, ", "), 1000)));
  }
  return json_response({{"users", json::array_of(import.students(), from_student)},
                        {"ignored_columns", list.ignored_columns}},
                       is_preview ? Status::kOk : Status::kCreated);
}

Response put_users_password(Call& call) {
  const User user = call.user_named(call.body()["name"]);
  call.site.accounts.set_password(user, call.body()["password"].text());
  call.record("reset the password of " + user.name);
  return json_response(Json::object());
}

}  // namespace

Routes admin_user_routes() {
  using enum Audience;
  const std::string all = "/api/v1/admin/users";
  return {
      {"GET",
       all,
       kAdmin,
       get_users,
       "A page of the users, in the order of their names",
       {{"search", "string", false}, {"offset", "integer", false}, {"limit", "integer", false}}},
      {"POST",
       all,
       kAdmin,
       post_users,
       "Import a class list, all or nothing",
       {{"csv"},
        {"group", "string", false},
        {"keep_existing", "boolean", false},
        {"preview", "boolean", false}},
       Status::kOk,
       Work::kLengthy},
      {"GET", all + "/{id}", kAdmin, get_user, "A user"},
      {"PATCH",
       all + "/{id}",
       kAdmin,
       patch_user,
       "Rename, promote or disable a user",
       {{"name", "string", false},
        {"full_name", "string", false},
        {"admin", "boolean", false},
        {"disabled", "boolean", false}}},
      {"DELETE", all + "/{id}", kAdmin, delete_user, "Delete a user who has no work"},
      {"PUT",
       "/api/v1/admin/password",
       kAdmin,
       put_users_password,
       "Set a user's password, and revoke their tokens",
       {{"name"}, {"password"}},
       Status::kOk,
       Work::kHashing},
  };
}

}  // namespace spar::online
