#include "store/online/accounts.hpp"

#include <fmt/format.h>

#include "store/online/look_alikes.hpp"
#include "store/online/secrets.hpp"
#include "support/hash.hpp"
#include "support/unicode.hpp"

namespace spar::online {
namespace {

std::optional<User> user_in(const Rows& rows) {
  if (rows.empty()) return std::nullopt;
  User user;
  rows.front().unpack(user.id, user.name, user.is_admin);
  return user;
}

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

void refuse_look_alike(const std::string& name, Database& database) {
  Strings taken;
  for (Row& row : database.query("SELECT name FROM users"))
    taken.push_back(std::move(row.columns[0]));
  if (const auto other = look_alike_among(name, taken))
    throw InputError(fmt::format("that name looks too much like {}, which is taken", *other));
}

}  // namespace

std::optional<User> Accounts::add(const std::string& name, const std::string& password,
                                  bool is_admin) {
  check_name(name);
  if (!named(name)) refuse_look_alike(name, database_);
  const std::string hash = hash_password(password);
  std::optional<User> user;
  database_.transaction(Access::kWrite, [&](Connection& sql) {
    user = user_in(sql.query(R"(
        INSERT INTO users (name, folded_name, is_admin, created_at, password_hash)
        VALUES ($1, $2, $3, {now}, $4) ON CONFLICT DO NOTHING RETURNING id, name, is_admin)",
                             {name, to_lower(name), is_admin, hash}));
  });
  return user;
}

std::optional<User> Accounts::named(const std::string& name) {
  return user_in(database_.query("SELECT id, name, is_admin FROM users WHERE folded_name = $1",
                                 {to_lower(name)}));
}

bool Accounts::has_admin() {
  return !database_.query("SELECT 1 FROM users WHERE is_admin = 1 LIMIT 1").empty();
}

void Accounts::set_admin(const User& user, bool is_admin) {
  database_.transaction(Access::kWrite, [&](Connection& sql) {
    const Rows changed = sql.query(
        "UPDATE users SET is_admin = $2, revision = revision + 1 WHERE id = $1 AND is_admin <> $2 "
        "RETURNING id",
        {user.id, is_admin});
    if (changed.empty()) return;
    sql.query(is_admin ? "INSERT INTO promotions VALUES ($1, {now})"
                       : "DELETE FROM promotions WHERE user_id = $1",
              {user.id});
  });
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
  const Rows found =
      database_.query("SELECT id, name, is_admin, password_hash FROM users WHERE folded_name = $1",
                      {to_lower(name)});
  if (found.empty()) return std::nullopt;
  const std::string& hash = found.front().columns.back();
  if (!is_password_of(hash, password)) return std::nullopt;

  std::optional<Token> token = Token{*user_in(found), random_hex(32), {}};
  database_.transaction(Access::kWrite, [&](Connection& sql) {
    // The password may have been reset while it was being checked.
    const Rows same = sql.query(
        "UPDATE users SET password_hash = $2 WHERE id = $1 AND password_hash = $2 RETURNING id",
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
  return user_in(database_.query(R"(
      SELECT id, name, is_admin FROM tokens JOIN users ON id = user_id
      WHERE digest = $1 AND expires_at > {now})",
                                 {digest({secret})}));
}

void Accounts::revoke(const std::string& secret) {
  database_.write("DELETE FROM tokens WHERE digest = $1", {digest({secret})});
}

void Accounts::revoke_all(const User& user) {
  database_.write("DELETE FROM tokens WHERE user_id = $1", {user.id});
}

bool Accounts::is_registration_open() {
  return database_.query("SELECT 1 FROM settings WHERE name = 'registration' AND value = 'closed'")
      .empty();
}

void Accounts::set_registration_open(bool is_open) {
  database_.write(R"(
      INSERT INTO settings VALUES ('registration', $1)
      ON CONFLICT (name) DO UPDATE SET value = excluded.value)",
                  {is_open ? "open" : "closed"});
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
