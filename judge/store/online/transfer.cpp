#include "store/online/transfer.hpp"

#include <fcntl.h>
#include <fmt/format.h>

#include <array>
#include <cstdio>

#include "store/online/notices.hpp"
#include "support/fs/files.hpp"
#include "support/fs/workspace.hpp"

namespace spar::online {
namespace {

struct Table {
  const char* name;
  /// The first is its key.
  const char* columns;
};

/// Each after those that it refers to. Workers, leases and throttles belong to the old place.
constexpr std::array<Table, 10> kLasting{{
    {"settings", "name,value"},
    {"problems", "name,fingerprint,time_limit"},
    {"rounds", "lane,turn"},
    {"users", "id,name,folded_name,is_admin,revision,created_at,password_hash"},
    {"tokens", "digest,user_id,expires_at"},
    {"contests", "id,title,starts_at,ends_at,freeze_length,penalty,is_revealed,problems"},
    {"submissions",
     "id,user_id,purpose,problem,language,submitted_at,verdict,time_us,memory_kib,source,input,"
     "report,explanation"},
    {"jobs", "id,submission_id,user_id,problem,language,lane,turn,queued_at,failures"},
    {"promotions", "user_id,promoted_at"},
    {"rejudges", "submission_id,earlier_verdict"},
}};

void insert_rows(Connection& to, const Table& table, const Rows& rows) {
  Values values;
  Strings tuples;
  for (const Row& row : rows) {
    Strings marks;
    for (const std::string& column : row.columns) {
      values.emplace_back(column);
      marks.push_back('$' + std::to_string(values.size()));
    }
    tuples.push_back('(' + join(marks, ",") + ')');
  }
  to.query(
      fmt::format("INSERT INTO {} ({}) VALUES {}", table.name, table.columns, join(tuples, ",")),
      values);
}

void copy_table(Connection& from, Connection& to, const Table& table) {
  constexpr int kRowsAtOnce = 50;
  const std::string_view key = split(table.columns, ',').front();
  const auto read = [&](const std::string& condition, const Values& values) {
    return from.query(fmt::format("SELECT {} FROM {} {} ORDER BY {} LIMIT {}", table.columns,
                                  table.name, condition, key, kRowsAtOnce),
                      values);
  };
  to.query(fmt::format("DELETE FROM {}", table.name));
  for (Rows rows = read("", {}); !rows.empty();
       rows = read(fmt::format("WHERE {} > $1", key), {rows.back().columns.front()})) {
    insert_rows(to, table, rows);
  }
  if (key == "id") to.continue_ids(table.name);
}

Transferred census_of(Connection& sql) {
  Transferred counts;
  sql.query(R"(
      SELECT (SELECT count(*) FROM users), (SELECT count(*) FROM contests),
        (SELECT count(*) FROM submissions WHERE purpose = 'verdict'))")
      .front()
      .unpack(counts.users, counts.contests, counts.submissions);
  return counts;
}

}  // namespace

Transferred transfer(Database& from, Database& to) {
  Transferred counts;
  from.transaction(Access::kRead, [&](Connection& source) {
    to.transaction(Access::kWrite, [&](Connection& target) {
      target.lock_schema();
      if (const Transferred there = census_of(target); there.users + there.contests > 0) {
        throw InputError(fmt::format("the target already has {}. Name an empty database.",
                                     count_of(there.users, "user")));
      }
      // An older backup lacks the newer tables.
      const Strings present = source.tables();
      for (const Table& table : kLasting) {
        if (is_one_of(table.name, present)) copy_table(source, target, table);
      }
      counts = census_of(target);
      target.notify(topic::kEverything);
    });
  });
  return counts;
}

Transferred back_up(Database& from, const fs::path& file) {
  const auto refuse = [&] {
    throw InputError(fmt::format("{} exists. A backup never replaces a file.", file.string()));
  };
  if (fs::exists(fs::symlink_status(file))) refuse();
  const fs::path folder = fs::absolute(file).parent_path();
  make_output_folder(folder);
  const TempFolder drafts(folder);
  const fs::path draft = drafts.path() / "backup.sqlite";
  Transferred counts;
  {
    Database to(draft);
    counts = transfer(from, to);
    // That folds the log into the file, which can then be read from a read-only place too.
    to.query("PRAGMA journal_mode = DELETE");
  }
  if (renameat2(AT_FDCWD, draft.c_str(), AT_FDCWD, file.c_str(), RENAME_NOREPLACE) != 0) {
    if (errno == EEXIST) refuse();
    // Some file systems lack the flag.
    checked(std::rename(draft.c_str(), file.c_str()), "name the backup");
  }
  return counts;
}

}  // namespace spar::online
