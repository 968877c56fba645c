#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <variant>
#include <vector>

#include "support/fs/fd.hpp"
#include "support/text.hpp"

struct sqlite3;

namespace spar {

/// A connection to a SQLite file. Every failure is a JudgeError that names the file.
class Sqlite {
 public:
  using Value = std::variant<std::int64_t, std::string>;

  /// Opens or creates the file.
  explicit Sqlite(fs::path file);
  /// The same, and brings it up to date: `migrations[n]` is the SQL that leads
  /// from version n to n + 1. A file of a later version is refused untouched.
  Sqlite(fs::path file, const Strings& migrations);

  /// Runs one statement with `values` for its ? marks, and returns its rows as text.
  std::vector<Strings> query(const std::string& sql, const std::vector<Value>& values = {});

  /// From now on, and for every connection, readers and a writer do not wait for each other.
  void use_write_ahead_log();

 private:
  void migrate(const Strings& migrations);
  void run_script(const std::string& sql);
  void check(int code) const;

  fs::path file_;
  std::unique_ptr<sqlite3, int (*)(sqlite3*)> connection_;
};

}  // namespace spar
