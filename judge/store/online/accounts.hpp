#pragma once

#include <optional>

#include "store/online/database.hpp"

namespace spar::online {

struct User {
  Id id = 0;
  std::string name{};
  bool is_admin = false;
  std::string full_name{};
  /// One who is cannot log in. Their work stays.
  bool is_disabled = false;
};

/// Which users are meant. A part that is zero or empty allows all.
struct UserFilter {
  Id id = 0;
  /// A part of the name or of the full name.
  std::string text{};
  /// Its students, without its assistants.
  Id group = 0;
  /// Only these, if it is given.
  std::optional<std::vector<Id>> among{};
};

struct UserPage {
  std::size_t total = 0;
  std::vector<User> users{};
};

/// InputError unless it can be the name of a user, or of a group.
void check_name(const std::string& name);
void check_full_name(const std::string& name);

/// Returns zero if the name is taken, in any ASCII case.
Id insert_user(Connection& sql, const User& user, const std::string& password_hash);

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
  /// In the order of their names.
  UserPage list(const UserFilter& filter, std::size_t offset = 0, std::size_t count = 1'000'000);
  bool has_admin();
  /// Stores all that a User has. Returns false if another has the name. InputError for a bad one.
  bool update(const User& user);
  /// Revokes all of the user's tokens too.
  void set_password(const User& user, const std::string& password);

  /// Nothing if the name or the password is wrong, or if the user is disabled.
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
