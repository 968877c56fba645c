#include "store/sqlite.hpp"

#include <fmt/format.h>
#include <sqlite3.h>

#include "store/compression.hpp"
#include "support/error.hpp"
#include "support/fs/files.hpp"

namespace spar {
namespace {

/// How long to wait for another command's write.
constexpr int kPatienceMs = 20'000;
constexpr std::size_t kShortestCompressed = 512;

/// SQLite's own handler sleeps up to 100 ms at a time, which a server's requests would feel.
int wait_for_lock(void* /*context*/, int tries) {
  sqlite3_sleep(1);
  return static_cast<int>(tries < kPatienceMs);
}

}  // namespace

Sqlite::Sqlite(fs::path file) : file_(std::move(file)), connection_(nullptr, sqlite3_close) {
  make_folders(file_.parent_path());
  sqlite3* connection = nullptr;
  const int code = sqlite3_open(file_.c_str(), &connection);
  connection_.reset(connection);
  check(code);
  sqlite3_busy_handler(connection, wait_for_lock, nullptr);
}

Sqlite::Sqlite(fs::path file, const Strings& migrations) : Sqlite(std::move(file)) {
  migrate(migrations);
}

void Sqlite::use_write_ahead_log() {
  // Where two make this change at once, SQLite turns one away and calls no handler.
  int code = SQLITE_OK;
  for (int tries = 0;; ++tries) {
    code = sqlite3_exec(connection_.get(), "PRAGMA journal_mode = WAL", nullptr, nullptr, nullptr);
    if (code != SQLITE_BUSY || wait_for_lock(nullptr, tries * kPatienceMs / 100) == 0) break;
  }
  check(code);
}

std::vector<Strings> Sqlite::query(const std::string& sql, const std::vector<Value>& values) {
  sqlite3_stmt* statement = nullptr;
  check(sqlite3_prepare_v2(connection_.get(), sql.c_str(), -1, &statement, nullptr));
  const std::unique_ptr<sqlite3_stmt, int (*)(sqlite3_stmt*)> owner(statement, sqlite3_finalize);
  int place = 0;
  for (const Value& value : values) check(bind(statement, ++place, value));

  std::vector<Strings> rows;
  int code = SQLITE_OK;
  while ((code = sqlite3_step(statement)) == SQLITE_ROW) {
    Strings& row = rows.emplace_back();
    for (int column = 0; column < sqlite3_column_count(statement); ++column) {
      row.push_back(cell_of(statement, column));
    }
  }
  if (code != SQLITE_DONE) check(code);
  return rows;
}

int Sqlite::bind(sqlite3_stmt* statement, int place, const Value& value) const {
  const auto* text = std::get_if<std::string>(&value);
  if (text == nullptr) return sqlite3_bind_int64(statement, place, std::get<std::int64_t>(value));
  if (!compresses_ || text->size() < kShortestCompressed) {
    return sqlite3_bind_text64(statement, place, text->data(), text->size(), nullptr, SQLITE_UTF8);
  }
  const std::string frame = compress(*text);
  // NOLINTNEXTLINE(performance-no-int-to-ptr): it is how SQLite is asked to keep a copy.
  return sqlite3_bind_blob64(statement, place, frame.data(), frame.size(), SQLITE_TRANSIENT);
}

std::string Sqlite::cell_of(sqlite3_stmt* statement, int column) const {
  const bool is_compressed = compresses_ && sqlite3_column_type(statement, column) == SQLITE_BLOB;
  const auto* start = static_cast<const char*>(sqlite3_column_blob(statement, column));
  std::string bytes(start, start + sqlite3_column_bytes(statement, column));
  if (!is_compressed) return bytes;
  if (std::optional<std::string> text = decompress(bytes)) return std::move(*text);
  throw JudgeError(fmt::format("cannot use {}: a compressed text is damaged", file_.string()));
}

void Sqlite::migrate(const Strings& migrations) {
  const auto version = [&] {
    const std::size_t found = std::stoul(query("PRAGMA user_version")[0][0]);
    if (found <= migrations.size()) return found;
    throw JudgeError(fmt::format("{} was written by a newer spar: its version is {}, not {}",
                                 file_.string(), found, migrations.size()));
  };
  if (version() == migrations.size()) return;

  // Another command may be doing the same, so the version is read again under the lock.
  run_script("BEGIN IMMEDIATE");
  for (std::size_t step = version(); step < migrations.size(); ++step) run_script(migrations[step]);
  run_script(fmt::format("PRAGMA user_version = {}; COMMIT", migrations.size()));
}

void Sqlite::run_script(const std::string& sql) {
  check(sqlite3_exec(connection_.get(), sql.c_str(), nullptr, nullptr, nullptr));
}

void Sqlite::check(int code) const {
  if (code == SQLITE_OK) return;
  throw JudgeError(
      fmt::format("cannot use {}: {}", file_.string(), sqlite3_errmsg(connection_.get())));
}

}  // namespace spar
