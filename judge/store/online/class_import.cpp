#include "store/online/class_import.hpp"

#include <fmt/format.h>

#include "store/online/class_passwords.hpp"
#include "store/online/groups.hpp"
#include "store/online/look_alikes.hpp"
#include "store/online/secrets.hpp"
#include "support/unicode.hpp"

namespace spar::online {
namespace {

/// Checks each row against the users that there are, and against the rows before it.
class RowChecker {
 public:
  RowChecker(Database& database, bool keeps_existing) : keeps_existing_(keeps_existing) {
    for (const Row& row : database.query("SELECT id, name FROM users")) {
      ids_[to_lower(row.columns[1])] = row.number();
      look_alikes_.add(row.columns[1]);
    }
  }

  ClassImport::Student check(ClassList::Row row) {
    const std::string folded = to_lower(row.name);
    check_name(row.name);
    if (const auto [first, is_new] = lines_.emplace(folded, row.line); !is_new)
      throw InputError(fmt::format("line {} has that name too", first->second));
    check_group(row.group);
    if (ids_.contains(folded)) {
      if (!keeps_existing_) throw InputError("that name is taken");
      row.password.clear();
      return {std::move(row), ids_.at(folded)};
    }
    if (const auto other = look_alikes_.find(row.name))
      throw InputError(fmt::format("that name looks too much like {}", *other));
    look_alikes_.add(row.name);
    check_full_name(row.full_name);
    if (!row.password.empty()) check_password(row.password);
    return {std::move(row)};
  }

 private:
  static void check_group(const std::string& name) {
    try {
      if (!name.empty()) check_name(name);
    } catch (const InputError& error) {
      throw InputError(fmt::format("its group is refused: {}", error.what()));
    }
  }

  bool keeps_existing_;
  /// Both are by the name in lower case.
  std::map<std::string, Id> ids_;
  std::map<std::string, std::size_t> lines_;
  LookAlikes look_alikes_{{}};
};

std::string place_of(const ClassList::Row& row) {
  if (row.name.empty()) return fmt::format("line {}", row.line);
  return fmt::format("line {} ({})", row.line, without_middle(row.name, 60));
}

}  // namespace

ClassImport::ClassImport(Database& database, const ClassList& list, bool keeps_existing)
    : database_(database) {
  constexpr std::size_t kMostNamed = 10;
  RowChecker checker(database, keeps_existing);
  Strings faults;
  for (const ClassList::Row& row : list.rows) {
    try {
      students_.push_back(checker.check(row));
    } catch (const InputError& error) {
      faults.push_back(fmt::format("{}: {}", place_of(row), error.what()));
    }
  }
  if (faults.empty()) return;
  if (const std::size_t count = faults.size(); count > kMostNamed) {
    faults.resize(kMostNamed);
    faults.push_back("and " + count_of(count - kMostNamed, "more line"));
  }
  throw InputError("nobody was added.\n" + join(faults, "\n"));
}

void ClassImport::commit() {
  Strings passwords;
  for (auto& [row, existing] : students_) {
    if (existing == 0 && row.password.empty()) row.password = new_password();
    passwords.push_back(row.password);
  }
  const Strings hashes = hash_passwords(passwords);
  database_.transaction(Access::kWrite, [&](Connection& sql) {
    for (std::size_t index = 0; index < students_.size(); ++index) {
      const auto& [row, existing] = students_[index];
      const Id id = existing != 0
                        ? existing
                        : insert_user(sql, {0, row.name, false, row.full_name}, hashes[index]);
      if (id == 0) throw InputError("nobody was added.\n" + place_of(row) + ": that name is taken");
      if (!row.group.empty()) add_student(sql, obtain_group(sql, row.group), id);
    }
  });
}

}  // namespace spar::online
