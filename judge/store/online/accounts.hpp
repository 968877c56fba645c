#pragma once

#include <optional>

#include "store/online/database.hpp"

namespace spar::online {

struct User {
  Id id = 0;
  std::string name{};
  bool is_admin = false;
};

struct Token {
  User user;
  /// The database holds only its digest.
  std::string secret;
  Time expires_at;
};

/// Users, their tokens, and the count of attempts to log in.
class Accounts {
 public:
  static constexpr std::size_t kLongestName = 40;
  static constexpr std::chrono::days kLongestToken{30};

  explicit Accounts(Database& database) : database_(database) {}

  /// Nothing if the name is taken, in any ASCII case. InputError for a bad name or password.
  std::optional<User> add(const std::string& name, const std::string& password, bool is_admin);
  std::optional<User> named(const std::string& name);
  bool has_admin();
  void set_admin(const User& user, bool is_admin);
  /// Revokes all of the user's tokens too.
  void set_password(const User& user, const std::string& password);

  /// Nothing if the name or the password is wrong.
  std::optional<Token> log_in(const std::string& name, const std::string& password, Span lifetime);
  /// Nothing if the token is unknown, revoked or expired.
  std::optional<User> holder_of(const std::string& secret);
  void revoke(const std::string& secret);
  void revoke_all(const User& user);

  bool is_registration_open();
  void set_registration_open(bool is_open);

  /// Counts an attempt. Returns how long to wait if that makes more than `most` within `window`.
  std::optional<Span> throttle(const std::string& key, std::int64_t most, Span window);
  /// Takes back an attempt that turned out to be honest.
  void forgive(const std::string& key);

  void forget_expired();

 private:
  Database& database_;
};

}  // namespace spar::online
