#include "store/online/transfer.hpp"

#include <fcntl.h>
#include <fmt/format.h>

#include <cstdio>

#include "store/online/notices.hpp"
#include "store/online/schema.hpp"
#include "support/fs/files.hpp"
#include "support/fs/workspace.hpp"

namespace spar::online {
namespace {

struct Table {
  const char* name;
  /// How many of its first columns are its key.
  std::size_t key_length = 1;
  /// The columns that belong to the old place.
  Strings passing{};
};

/// Each after those that it refers to. Workers, leases and throttles belong to the old place.
const std::vector<Table>& lasting_tables() {
  static const std::vector<Table> tables{
      {"settings"},       {"problems"},
      {"rounds"},         {"users"},
      {"tokens"},         {"contests"},
      {"submissions"},    {"jobs", 1, {"worker", "lease", "leased_until", "progress"}},
      {"rejudges"},       {"results"},
      {"user_groups"},    {"memberships", 2},
      {"role_changes"},   {"entries", 2},
      {"clarifications"}, {"problem_versions", 2},
      {"audit_log"},      {"archive_parts", 2}};
  return tables;
}

/// An older source lacks some columns, which then get their defaults.
void copy_table(Connection& from, Connection& to, const Table& table) {
  constexpr int kRowsAtOnce = 50;
  Strings names = from.columns_of(table.name);
  std::erase_if(names, [&](const std::string& name) { return is_one_of(name, table.passing); });
  const std::string columns = join(names, ",");
  names.resize(table.key_length);
  const std::string key = join(names, ",");

  to.query(fmt::format("DELETE FROM {}", table.name));
  for (Condition rest;;) {
    const Rows rows = from.query(fmt::format("SELECT {} FROM {} WHERE {} ORDER BY {} LIMIT {}",
                                             columns, table.name, rest.text, key, kRowsAtOnce),
                                 rest.values);
    if (rows.empty()) break;
    Values values;
    Strings tuples;
    for (const Row& row : rows) tuples.push_back(tuple_of(row.columns, values));
    to.query(fmt::format("INSERT INTO {} ({}) VALUES {}", table.name, columns, join(tuples, ",")),
             values);
    rest = {};
    rest.text =
        fmt::format("({}) > {}", key,
                    tuple_of(std::span(rows.back().columns).first(names.size()), rest.values));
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
      for (const Table& table : lasting_tables()) {
        if (is_one_of(table.name, present)) copy_table(source, target, table);
      }
      complete_rows(source, target, version_of(source, migrations().size()));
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
