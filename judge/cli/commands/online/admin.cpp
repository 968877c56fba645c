#include <fmt/format.h>
#include <unistd.h>

#include "cli/commands/online/shared.hpp"
#include "cli/terminal/keyboard.hpp"
#include "store/online/accounts.hpp"
#include "store/online/audit_log.hpp"
#include "store/online/transfer.hpp"
#include "support/fs/files.hpp"
#include "support/unicode.hpp"

namespace spar::cli {
namespace {

struct AdminOptions : DatabaseOptions {
  std::string action;
  std::string operand;
};

using online::Accounts;
using online::Database;

std::string new_password() {
  std::string password = ask_secretly("New password");
  if (isatty(STDIN_FILENO) != 0 && ask_secretly("Once more") != password) {
    throw InputError("the two passwords differ");
  }
  return password;
}

/// A mistyped path must not pass for an empty judge.
std::string existing(const std::string& location) {
  if (Database::is_url(location) || (is_file(location) && fs::file_size(location) > 0)) {
    return location;
  }
  throw InputError(fmt::format("there is no database at {}", location));
}

online::User user_named(const std::string& name, Accounts& accounts) {
  if (const auto user = accounts.named(name)) return *user;
  throw InputError(fmt::format("there is no user called '{}'", name));
}

void record(Database& database, const std::string& deed) {
  online::AuditLog(database).add("", deed);
}

std::string add_admin(const std::string& location, const std::string& name) {
  Database database(location);
  Accounts accounts(database);
  // Anyone may have registered that name, so it is not made an admin in passing.
  if (accounts.named(name) || !accounts.add(name, new_password(), true)) {
    throw InputError(
        fmt::format("'{}' is taken. `spar admin promote` makes an admin of that user.", name));
  }
  record(database, "added the admin " + name);
  return name + " is an admin.";
}

template <bool kIsAdmin>
std::string set_role(const std::string& location, const std::string& name) {
  Database database(existing(location));
  Accounts accounts(database);
  online::User user = user_named(name, accounts);
  user.is_admin = kIsAdmin;
  // Otherwise a judge whose admins are all disabled could not be recovered.
  user.is_disabled = user.is_disabled && !kIsAdmin;
  accounts.update(user);
  record(database, (kIsAdmin ? "promoted " : "demoted ") + user.name);
  return name + (kIsAdmin ? " is an admin." : " is an ordinary user.");
}

std::string reset_password(const std::string& location, const std::string& name) {
  Database database(existing(location));
  Accounts accounts(database);
  const online::User user = user_named(name, accounts);
  accounts.set_password(user, new_password());
  record(database, "reset the password of " + user.name);
  return name + " has a new password, and is logged out everywhere.";
}

std::string set_registration(const std::string& location, const std::string& state) {
  if (!is_one_of(state, {"open", "closed"})) {
    throw InputError(fmt::format("registration is open or closed, not '{}'", state));
  }
  const bool is_new = !Database::is_url(location) && !is_file(location);
  Database database(location);
  Accounts(database).set_registration_open(state == "open");
  record(database, state == "open" ? "opened registration" : "closed registration");
  return fmt::format("Registration is {}{}.", state,
                     is_new ? ", in a new database at " + location : "");
}

std::string account_of(const online::Transferred& counts) {
  return fmt::format("Copied {}, {} and {}.", count_of(counts.users, "user"),
                     count_of(counts.contests, "contest"),
                     count_of(counts.submissions, "submission"));
}

std::string make_backup(const std::string& location, const std::string& file) {
  Database database(existing(location));
  return account_of(online::back_up(database, file));
}

std::string restore_backup(const std::string& location, const std::string& origin) {
  Database from(existing(origin), Database::Use::kCopying);
  Database to(location);
  const online::Transferred counts = online::transfer(from, to);
  record(to, "restored the database from a copy");
  return account_of(counts);
}

Exit run_admin(const AdminOptions& options, App& app) {
  static const std::map<std::string, std::string (*)(const std::string&, const std::string&)>
      kActions{{"add", add_admin},          {"promote", set_role<true>},
               {"demote", set_role<false>}, {"password", reset_password},
               {"backup", make_backup},     {"registration", set_registration},
               {"restore", restore_backup}};
  const auto action = kActions.find(options.action);
  if (action == kActions.end()) {
    throw InputError(
        fmt::format("admin has no action '{}'. `spar admin --help` lists them.", options.action));
  }
  const std::string done = action->second(options.database_location(app), options.operand);
  app.print(json::document({{"done", done}}), printable_line(done) + '\n');
  return Exit::kSuccess;
}

}  // namespace

void declare_admin(Usage& usage) {
  AdminOptions& options = usage.runs(run_admin);
  usage.add("ACTION", options.action, "One of those below").required();
  usage.add("WHAT", options.operand, "What it acts on").required();
  options.declare(usage);
  usage.footer(
      "Actions:\n"
      "  add NAME                    Make a new admin. The password is read from stdin\n"
      "  promote NAME, demote NAME   Change a user's role\n"
      "  password NAME               Set a user's password\n"
      "  registration open|closed    Whether anyone may register\n"
      "  backup FILE                 Copy the database, even in use, to a new file\n"
      "  restore FILE                Copy a backup or a SQLite judge into an empty one");
}

}  // namespace spar::cli
