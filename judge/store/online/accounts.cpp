#include "store/online/accounts.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "store/online/look_alikes.hpp"
#include "store/online/notices.hpp"
#include "store/online/role_changes.hpp"
#include "store/online/secrets.hpp"
#include "support/hash.hpp"
#include "support/unicode.hpp"

namespace spar::online {
namespace {

constexpr const char* kUserColumns = "id, name, is_admin, full_name, is_disabled";

User user_in(const Row& row) {
  User user;
  row.unpack(user.id, user.name, user.is_admin, user.full_name, user.is_disabled);
  return user;
}

std::optional<User> first_user_in(const Rows& rows) {
  return rows.empty() ? std::nullopt : std::optional(user_in(rows.front()));
}

void refuse_look_alike(const User& user, Database& database) {
  const LookAlikes others(
      first_column(database.query("SELECT name FROM users WHERE id <> $1", {user.id})));
  if (const auto other = others.find(user.name))
    throw InputError(fmt::format("that name looks too much like {}, which is taken", *other));
}

Condition condition_of(const UserFilter& filter) {
  Condition condition;
  if (filter.id != 0) condition.add("id = ?", filter.id);
  if (filter.group != 0) {
    condition.add("id IN (SELECT user_id FROM memberships WHERE group_id = ? AND is_assistant = 0)",
                  filter.group);
  }
  // No user has the id zero, and the list must not be empty.
  if (filter.among)
    condition.text += fmt::format(" AND id IN ({}{})", filter.among->empty() ? "0" : "",
                                  fmt::join(*filter.among, ","));
  return condition;
}

}  // namespace

void check_name(const std::string& name) {
  if (name.empty() || characters_of(name).size() > Accounts::kLongestName) {
    throw InputError(fmt::format("a name has from 1 to {} characters", Accounts::kLongestName));
  }
  if (printable_line(name) != name || has_blank_character(name) || trim(name) != name ||
      contains(name, "  ")) {
    throw InputError(
        "a name has no control or invisible characters, and spaces only between its words");
  }
}

void check_full_name(const std::string& name) {
  constexpr std::size_t kLongest = 100;
  const auto is_control = [](char c) { return is_ascii(c) && c < ' '; };
  if (characters_of(name).size() > kLongest || std::ranges::any_of(name, is_control)) {
    throw InputError(fmt::format("a full name is one line of up to {} characters", kLongest));
  }
}

Id insert_user(Connection& sql, const User& user, const std::string& password_hash) {
  const Rows added = sql.query(
      R"(
      INSERT INTO users (name, folded_name, is_admin, created_at, password_hash, full_name)
      VALUES ($1, $2, $3, {now}, $4, $5) ON CONFLICT DO NOTHING RETURNING id)",
      {user.name, to_lower(user.name), user.is_admin, password_hash, user.full_name});
  return added.empty() ? 0 : added.front().number();
}

std::optional<User> Accounts::add(const std::string& name, const std::string& password,
                                  bool is_admin) {
  User user{0, name, is_admin};
  check_name(name);
  if (!named(name)) refuse_look_alike(user, database_);
  const std::string hash = hash_password(password);
  database_.transaction(Access::kWrite,
                        [&](Connection& sql) { user.id = insert_user(sql, user, hash); });
  return user.id != 0 ? std::optional(user) : std::nullopt;
}

std::optional<User> Accounts::named(const std::string& name) {
  return first_user_in(database_.query(
      fmt::format("SELECT {} FROM users WHERE folded_name = $1", kUserColumns), {to_lower(name)}));
}

UserPage Accounts::list(const UserFilter& filter, std::size_t offset, std::size_t count) {
  const auto [test, values] = condition_of(filter);
  const std::string query =
      fmt::format("SELECT {} FROM users WHERE {} ORDER BY folded_name", kUserColumns, test);
  UserPage page;
  if (filter.text.empty()) {
    database_.query("SELECT count(*) FROM users WHERE " + test, values).front().unpack(page.total);
    for (const Row& row :
         database_.query(fmt::format("{} LIMIT {} OFFSET {}", query, count, offset), values))
      page.users.push_back(user_in(row));
    return page;
  }
  // The databases know the cases of few letters, and each of others.
  const std::u16string wanted = caseless(filter.text);
  for (const Row& row : database_.query(query, values)) {
    User user = user_in(row);
    if (caseless(user.name + ' ' + user.full_name).find(wanted) == std::u16string::npos) continue;
    if (page.total++ >= offset && page.users.size() < count) page.users.push_back(std::move(user));
  }
  return page;
}

bool Accounts::has_admin() {
  return !database_.query("SELECT 1 FROM users WHERE is_admin = 1 LIMIT 1").empty();
}

bool Accounts::update(const User& user) {
  const std::optional<User> holder = named(user.name);
  if (holder && holder->id != user.id) return false;
  // A name that an older spar allowed may stay.
  if (!holder) {
    check_name(user.name);
    refuse_look_alike(user, database_);
  }
  check_full_name(user.full_name);
  database_.transaction(Access::kWrite, [&](Connection& sql) {
    bool was_admin = false;
    sql.query(R"(
        UPDATE users SET name = $2, folded_name = $3, full_name = $4, is_disabled = $5,
          revision = revision + 1
        WHERE id = $1 RETURNING is_admin)",
              {user.id, user.name, to_lower(user.name), user.full_name, user.is_disabled})
        .at(0)
        .unpack(was_admin);
    if (user.is_disabled) sql.query("DELETE FROM tokens WHERE user_id = $1", {user.id});
    if (was_admin == user.is_admin) return;
    sql.query("UPDATE users SET is_admin = $2 WHERE id = $1", {user.id, user.is_admin});
    record_role_change(sql, user.id, kWholeSite, !was_admin);
    sql.notify(topic::kScoreboards);
  });
  return true;
}

void Accounts::set_password(const User& user, const std::string& password) {
  const std::string hash = hash_password(password);
  database_.transaction(Access::kWrite, [&](Connection& sql) {
    sql.query("UPDATE users SET password_hash = $2 WHERE id = $1", {user.id, hash});
    sql.query("DELETE FROM tokens WHERE user_id = $1", {user.id});
  });
}

std::optional<Token> Accounts::log_in(const std::string& name, const std::string& password,
                                      Span lifetime) {
  const Rows found = database_.query(
      fmt::format("SELECT {}, password_hash FROM users WHERE folded_name = $1", kUserColumns),
      {to_lower(name)});
  if (found.empty()) return std::nullopt;
  const std::string& hash = found.front().columns.back();
  if (!is_password_of(hash, password)) return std::nullopt;

  std::optional<Token> token = Token{user_in(found.front()), random_hex(32), {}};
  database_.transaction(Access::kWrite, [&](Connection& sql) {
    // The password may have been reset while it was being checked.
    const Rows same = sql.query(
        "UPDATE users SET password_hash = $2 WHERE id = $1 AND password_hash = $2 "
        "AND is_disabled = 0 RETURNING id",
        {token->user.id, hash});
    if (same.empty()) return token.reset();
    sql.query("INSERT INTO tokens VALUES ($1, $2, {now} + $3) RETURNING expires_at",
              {digest({token->secret}), token->user.id, lifetime})
        .front()
        .unpack(token->expires_at);
  });
  return token;
}

std::optional<User> Accounts::holder_of(const std::string& secret) {
  return first_user_in(database_.query(
      std::string("SELECT ") + kUserColumns +
          " FROM tokens JOIN users ON id = user_id WHERE digest = $1 AND expires_at > {now}",
      {digest({secret})}));
}

void Accounts::revoke(const std::string& secret) {
  database_.write("DELETE FROM tokens WHERE digest = $1", {digest({secret})});
}

void Accounts::revoke_all(const User& user) {
  database_.write("DELETE FROM tokens WHERE user_id = $1", {user.id});
}

bool Accounts::is_registration_open() { return database_.setting("registration") != "closed"; }

void Accounts::set_registration_open(bool is_open) {
  database_.set("registration", is_open ? "open" : "closed");
}

std::optional<Span> Accounts::throttle(const std::string& key, std::int64_t most, Span window) {
  std::int64_t hits = 0;
  Span left{};
  database_.transaction(Access::kWriteLoosely, [&](Connection& sql) {
    sql.query("DELETE FROM throttles WHERE name = $1 AND ends_at <= {now}", {digest({key})});
    sql.query(R"(
        INSERT INTO throttles VALUES ($1, 1, {now} + $2)
        ON CONFLICT (name) DO UPDATE SET hits = throttles.hits + 1 RETURNING hits, ends_at - {now})",
              {digest({key}), window})
        .front()
        .unpack(hits, left);
  });
  return hits > most ? std::optional(left) : std::nullopt;
}

void Accounts::forgive(const std::string& key) {
  database_.transaction(Access::kWriteLoosely, [&](Connection& sql) {
    sql.query("UPDATE throttles SET hits = hits - 1 WHERE name = $1", {digest({key})});
  });
}

void Accounts::forget_expired() {
  database_.write("DELETE FROM tokens WHERE expires_at <= {now}");
  database_.write("DELETE FROM throttles WHERE ends_at <= {now}");
}

}  // namespace spar::online
