#include "server/api/groups.hpp"

#include <fmt/format.h>

#include "server/api/routes.hpp"
#include "store/online/class_passwords.hpp"
#include "store/online/secrets.hpp"

namespace spar::online {
namespace {

constexpr std::int64_t kMostGuessesAtCodes = 200;

/// As people may type it: in capitals, or without its dash.
std::string bare_code(const std::string& code) {
  std::string bare = to_lower(code);
  std::erase_if(bare, [](char c) { return !is_letter(c) && !is_digit(c); });
  return bare;
}

Json from_user_group(const UserGroup& group, Call& call) {
  const auto& roles = call.calendar().roles;
  Json object{{"id", group.id},
              {"name", group.name},
              {"role", roles.contains(group.id) ? Json(name_of(roles.at(group.id))) : Json()}};
  if (call.is_staff_of(group.id))
    object.update(
        {{"students", group.students}, {"code", group.code.empty() ? Json() : Json(group.code)}});
  return object;
}

Response get_groups(Call& call) {
  Json groups = Json::array();
  for (const UserGroup& group : call.site.groups.all()) {
    if (call.is_admin() || call.calendar().roles.contains(group.id))
      groups.push_back(from_user_group(group, call));
  }
  return json_response({{"groups", groups}});
}

Response get_group(Call& call) {
  const UserGroup group = call.managed_group(call.numeric_part("id"));
  Json document = from_user_group(group, call);
  Json& assistants = document["assistants"] = Json::array();
  for (const Membership& one : call.site.groups.assistants_of(group.id))
    assistants.push_back(one.user_name);
  return json_response(document);
}

Response save_group(UserGroup group, Call& call) {
  if (const auto name = call.given("name")) group.name = trim(name->text());
  if (const auto joinable = call.given("joinable"))
    group.code = joinable->flag() ? random_code(2) : "";
  group.id = call.site.groups.save(group);
  if (group.id == 0) throw Refusal(Status::kConflict, "another group has that name");
  call.record(fmt::format("saved group {}: {} ({} a code)", group.id, group.name,
                          group.code.empty() ? "without" : "with"));
  return json_response(from_user_group(group, call));
}

Response post_group(Call& call) { return save_group({.name = call.body()["name"].text()}, call); }

Response patch_group(Call& call) {
  return save_group(call.managed_group(call.numeric_part("id")), call);
}

Response delete_group(Call& call) {
  const UserGroup group = call.managed_group(call.numeric_part("id"));
  if (!call.site.groups.remove(group.id))
    throw Refusal(Status::kConflict,
                  "the group still has homework or contests. Remove those first.");
  call.record(fmt::format("removed group {}: {}", group.id, group.name));
  return json_response(Json::object());
}

Response put_member(Call& call) {
  const UserGroup group = call.managed_group(call.numeric_part("id"));
  const User user = call.user_named(call.body()["name"]);
  std::optional<Role> role;
  if (const auto word = call.given("role"))
    role =
        static_cast<Role>(choice_in(*word, {name_of(Role::kStudent), name_of(Role::kAssistant)}));
  call.site.groups.set_role(group.id, user.id, role);
  call.record(
      role ? fmt::format("put {} in the group {} as {}", user.name, group.name, name_of(*role))
           : fmt::format("took {} out of the group {}", user.name, group.name));
  return json_response(Json::object());
}

Response post_passwords(Call& call) {
  const UserGroup group = call.managed_group(call.numeric_part("id"));
  ClassPasswords passwords(call.site.database, group.id, call.body().is_set("everyone"));
  const bool is_preview = call.body().is_set("preview");
  if (!is_preview) passwords.commit();
  Json users = Json::array();
  Strings names;
  for (const auto& [user, password] : passwords.slips()) {
    users.push_back({{"name", user.name},
                     {"full_name", user.full_name},
                     {"group", group.name},
                     {"password", is_preview ? Json() : Json(password)}});
    names.push_back(user.name);
  }
  if (!is_preview) {
    call.record(fmt::format("reset {} in the group {}: {}", count_of(names.size(), "password"),
                            group.name, without_middle(join(names, ", "), 1000)));
  }
  return json_response({{"users", users}});
}

Response post_membership(Call& call) {
  const UserGroup group = group_with_code(call.body()["code"], call);
  call.site.groups.join(group.id, call.user().id);
  return json_response({{"id", group.id}, {"name", group.name}});
}

}  // namespace

UserGroup group_with_code(const Setting& code, Call& call) {
  const std::string key = "code " + call.site.guard.client_of(call.request);
  call.throttle(key, kMostGuessesAtCodes);
  for (UserGroup& group : call.site.groups.all()) {
    if (group.code.empty() || bare_code(group.code) != bare_code(code.text())) continue;
    call.site.accounts.forgive(key);
    return std::move(group);
  }
  throw Refusal(Status::kNotFound, "no group has that code");
}

const char* name_of(Role role) { return role == Role::kAssistant ? "assistant" : "student"; }

Routes group_routes() {
  using enum Audience;
  const std::string all = "/api/v1/groups";
  const Field joinable{"joinable", "boolean", false};
  return {
      {"GET", all, kUser, get_groups, "One's groups. An admin gets all"},
      {"POST", all, kAdmin, post_group, "Make a group", {{"name"}, joinable}, Status::kCreated},
      {"GET", all + "/{id}", kStaff, get_group, "A group, with its code and its assistants"},
      {"PATCH",
       all + "/{id}",
       kAdmin,
       patch_group,
       "Rename it, give it a new code, or take its code away",
       {{"name", "string", false}, joinable}},
      {"DELETE", all + "/{id}", kAdmin, delete_group, "Remove it. Its users stay"},
      {"PUT",
       all + "/{id}/members",
       kAdmin,
       put_member,
       "Make a user its student or its assistant, or with no role take them out",
       {{"name"}, {"role", "string", false}}},
      {"POST",
       all + "/{id}/passwords",
       kAdmin,
       post_passwords,
       "Give new passwords to its students who are not logged in and have sent nothing, or to all",
       {{"everyone", "boolean", false}, {"preview", "boolean", false}},
       Status::kOk,
       Work::kLengthy},
      {"POST",
       "/api/v1/memberships",
       kUser,
       post_membership,
       "Join a group by its code",
       {{"code"}},
       Status::kCreated},
  };
}

}  // namespace spar::online
