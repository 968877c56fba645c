#include "store/online/class_passwords.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "store/online/secrets.hpp"
#include "support/parallel.hpp"

namespace spar::online {
namespace {

constexpr const char* kIsOnlyStudent = R"(is_admin = 0 AND is_disabled = 0
    AND id IN (SELECT user_id FROM memberships WHERE group_id = {})
    AND id NOT IN (SELECT user_id FROM memberships WHERE is_assistant = 1))";

constexpr const char* kShowsNoUse = R"(
    AND id NOT IN (SELECT user_id FROM tokens)
    AND id NOT IN (SELECT user_id FROM submissions)
    AND id NOT IN (SELECT user_id FROM clarifications))";

}  // namespace

Strings hash_passwords(const Strings& passwords) {
  constexpr std::size_t kMostHashers = 4;
  Strings hashes(passwords.size());
  for_each_index(passwords.size(), std::min(available_cores(), kMostHashers),
                 [&](std::size_t index) {
                   if (!passwords[index].empty()) hashes[index] = hash_password(passwords[index]);
                 });
  return hashes;
}

std::string new_password() { return random_code(3); }

ClassPasswords::ClassPasswords(Database& database, Id group, bool takes_everyone)
    : database_(database),
      condition_(fmt::format(kIsOnlyStudent, group) + (takes_everyone ? "" : kShowsNoUse)) {
  for (const Row& row : database.query("SELECT id, name, full_name FROM users WHERE " + condition_ +
                                       " ORDER BY folded_name")) {
    User& user = slips_.emplace_back().user;
    row.unpack(user.id, user.name, user.full_name);
  }
}

void ClassPasswords::commit() {
  Strings passwords(slips_.size());
  std::ranges::generate(passwords, new_password);
  const Strings hashes = hash_passwords(passwords);
  database_.transaction(Access::kWrite, [&](Connection& sql) {
    // Hashing takes a while, and a student may have logged in meanwhile.
    const Strings still_meant = first_column(sql.query("SELECT id FROM users WHERE " + condition_));
    for (std::size_t index = 0; index < slips_.size(); ++index) {
      const Id id = slips_[index].user.id;
      if (!is_one_of(std::to_string(id), still_meant)) continue;
      sql.query("UPDATE users SET password_hash = $2 WHERE id = $1", {id, hashes[index]});
      sql.query("DELETE FROM tokens WHERE user_id = $1", {id});
      slips_[index].password = passwords[index];
    }
  });
  std::erase_if(slips_, [](const Slip& slip) { return slip.password.empty(); });
}

}  // namespace spar::online
