#include <fcntl.h>
#include <fmt/format.h>
#include <sqlite3.h>

#include <thread>

#include "store/online/connection.hpp"
#include "store/online/notices.hpp"
#include "store/sqlite.hpp"
#include "support/fs/files.hpp"

namespace spar::online {
namespace {

std::optional<std::string> sqlite_word(const std::string& word) {
  if (word == "now") return "CAST(round((julianday('now') - 2440587.5) * 86400000) AS INTEGER)";
  if (word == "id") return "INTEGER PRIMARY KEY AUTOINCREMENT";
  // A writer has the whole file to itself.
  if (word == "skip_locked") return "";
  return std::nullopt;
}

/// What `work` returns. A fault of the disk, or another's long write, is a StoreUnavailable.
auto unless_unavailable(const auto& work) {
  try {
    return work();
  } catch (const JudgeError& error) {
    for (const int code :
         {SQLITE_FULL, SQLITE_IOERR, SQLITE_CANTOPEN, SQLITE_READONLY, SQLITE_BUSY}) {
      if (std::string_view(error.what()).ends_with(sqlite3_errstr(code)))
        throw StoreUnavailable(error.what());
    }
    throw;
  }
}

/// SQLite tells no other process of a change, so notices go through a table that listeners poll.
class SqliteConnection final : public Connection {
 public:
  explicit SqliteConnection(const fs::path& file) : sqlite_(file) {
    query("PRAGMA foreign_keys = ON");
    sqlite_.compress_long_texts();  // PostgreSQL does so by itself.
  }

  void begin(Access access) override {
    query(access == Access::kWriteLoosely ? "PRAGMA synchronous = NORMAL"
                                          : "PRAGMA synchronous = FULL");
    query(access == Access::kRead ? "BEGIN" : "BEGIN IMMEDIATE");
  }

  void notify(const std::string& topic) override {
    const Rows added = query("INSERT INTO notices (topic) VALUES ($1) RETURNING id", {topic});
    query("DELETE FROM notices WHERE id < $1", {added.front().number() - kNoticesKept});
  }

  void start_listening() override {
    last_heard_ = query("SELECT max(id) FROM notices").front().number();
  }

  Strings listen(Span patience) override {
    const auto end = std::chrono::steady_clock::now() + patience;
    Strings topics = unheard();
    while (topics.empty() && std::chrono::steady_clock::now() < end) {
      std::this_thread::sleep_for(kPollingStep);
      topics = unheard();
    }
    return topics;
  }

  bool is_alive() override { return true; }

  Strings tables() override {
    return first_column(query("SELECT name FROM sqlite_master WHERE type = 'table'"));
  }

  Strings columns_of(const std::string& table) override {
    return first_column(query("SELECT name FROM pragma_table_info($1) ORDER BY cid", {table}));
  }

  void lock_schema() override {}

  void checkpoint() override { query("PRAGMA wal_checkpoint(TRUNCATE)"); }

  void prepare_for_sharing() override {
    sqlite_.use_write_ahead_log();
    query("CREATE TABLE IF NOT EXISTS notices (id INTEGER PRIMARY KEY, topic TEXT NOT NULL)");
  }

 private:
  static constexpr std::int64_t kNoticesKept = 10'000;
  static constexpr Span kPollingStep{25};

  Rows run(const std::string& sql, const Values& values) override {
    std::vector<Sqlite::Value> bound;
    for (const Value& value : values) bound.push_back(value.content);
    const std::string own = fill_placeholders(replace_all(sql, "$", "?"), "{", "}", sqlite_word);
    Rows rows;
    for (Strings& columns : unless_unavailable([&] { return sqlite_.query(own, bound); }))
      rows.push_back({std::move(columns)});
    return rows;
  }

  Strings unheard() {
    Strings topics;
    for (const Row& row :
         query("SELECT id, topic FROM notices WHERE id > $1 ORDER BY id", {last_heard_})) {
      if (row.number() != last_heard_ + 1) topics.emplace_back(topic::kEverything);
      row.unpack(last_heard_, topics.emplace_back());
    }
    return topics;
  }

  Sqlite sqlite_;
  Id last_heard_ = 0;
};

}  // namespace

std::unique_ptr<Connection> connect_to_sqlite(const fs::path& file) {
  if (is_folder(file)) throw InputError(file.string() + " is a folder, not a database");
  if (!is_file(file)) {
    // It will hold sources and password hashes. SQLite gives its side files the same mode.
    make_output_folder(fs::absolute(file).parent_path());
    if (!Fd(open(file.c_str(), O_WRONLY | O_CREAT | O_CLOEXEC, 0600))) {
      throw InputError(fmt::format("cannot create {}: {}", file.string(), errno_text()));
    }
  }
  return unless_unavailable([&] { return std::make_unique<SqliteConnection>(fs::absolute(file)); });
}

}  // namespace spar::online
