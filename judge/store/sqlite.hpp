#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <variant>
#include <vector>

#include "support/fs/fd.hpp"
#include "support/text.hpp"

struct sqlite3;
struct sqlite3_stmt;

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

  /// From now on, a long text is stored as a compressed BLOB. `query` gives it back as text, but
  /// SQL's own functions and LIKE cannot look into it.
  void compress_long_texts() { compresses_ = true; }

 private:
  int bind(sqlite3_stmt* statement, int place, const Value& value) const;
  std::string cell_of(sqlite3_stmt* statement, int column) const;
  void migrate(const Strings& migrations);
  void run_script(const std::string& sql);
  void check(int code) const;

  fs::path file_;
  std::unique_ptr<sqlite3, int (*)(sqlite3*)> connection_;
  bool compresses_ = false;
};

}  // namespace spar
