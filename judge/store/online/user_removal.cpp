#include "store/online/user_removal.hpp"

#include <fmt/format.h>

#include "store/online/jobs.hpp"

namespace spar::online {
namespace {

Strings work_of(Connection& sql, Id user) {
  Strings work;
  for (const auto& [rows, noun] :
       {std::pair{"submissions WHERE purpose = 'verdict' AND", "submission"},
        std::pair{"clarifications WHERE", "message"},
        std::pair{"problem_versions WHERE", "upload"}}) {
    std::size_t count = 0;
    sql.query(fmt::format("SELECT count(*) FROM {} user_id = $1", rows), {user})
        .front()
        .unpack(count);
    if (count > 0) work.push_back(count_of(count, noun));
  }
  return work;
}

}  // namespace

Strings remove_user(Database& database, Id user, Id admin) {
  Strings work;
  database.transaction(Access::kWrite, [&](Connection& sql) {
    lock_user(sql, user);
    work = work_of(sql, user);
    if (!work.empty()) return;
    // Scoreboards notice a change by the sum of the revisions, which therefore must never fall.
    sql.query(R"(
        UPDATE users SET revision = revision + coalesce((SELECT revision FROM users WHERE id = $1), 0)
        WHERE id = $2)",
              {user, admin});
    for (const char* table : {"submissions", "tokens", "memberships", "entries"})
      sql.query(fmt::format("DELETE FROM {} WHERE user_id = $1", table), {user});
    sql.query("DELETE FROM users WHERE id = $1", {user});
  });
  return work;
}

}  // namespace spar::online
