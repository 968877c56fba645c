#pragma once

#include <fmt/format.h>

#include <thread>

#include "fixtures.hpp"
#include "store/online/accounts.hpp"
#include "store/online/queue.hpp"
#include "store/online/secrets.hpp"
#include "store/online/worker_registry.hpp"
#include "support/fs/places.hpp"
#include "support/fs/workspace.hpp"

namespace spar::online {

/// SQLite, and PostgreSQL too if SPAR_TEST_POSTGRES has the URL of a database to fill.
inline Strings database_kinds() {
  if (environment_variable("SPAR_TEST_POSTGRES").empty()) return {"sqlite"};
  return {"sqlite", "postgres"};
}

/// A new database, with the problem "p" and the workers "one" and "two", who can judge it in C.
class Store : public testing::TestWithParam<std::string> {
 protected:
  static constexpr Span kLong = std::chrono::hours(1);
  /// A lease that has lapsed as soon as it is given.
  static constexpr Span kLapsed{-1000};

  Store() {
    registry.publish({{"p", "copy of p"}});
    for (const char* worker : {"one", "two"}) registry.enrol(worker, {"c", "copy of p"}, kLong);
  }

  std::string new_location(const std::string& kind) const {
    const std::string name = "test_" + random_hex(8);
    if (kind == "sqlite") return folder.path() / name;
    const std::string url = environment_variable("SPAR_TEST_POSTGRES");
    connect_to_postgres(url)->query("CREATE SCHEMA " + name);
    return fmt::format("{}?options=-csearch_path%3D{}", url, name);
  }

  /// Without a password, since hashing one takes long.
  Id user(const std::string& name) {
    return database
        .write(R"(
            INSERT INTO users (name, folded_name, is_admin, created_at, password_hash)
            VALUES ($1, $1, 0, 0, '') RETURNING id)",
               {name})
        .front()
        .number();
  }

  Id submit(Id author, const std::string& problem = "p", const char* wanted = purpose::kVerdict) {
    return submissions.add({author, wanted, problem, "c", "int main() {}"});
  }

  static Result verdict(const char* code, bool wants_explanation = false) {
    return {"{}", "copy of p", code, Duration(1500), kibibytes(7), wants_explanation};
  }

  /// The submissions in the order in which one worker gets them.
  std::vector<Id> drain() {
    std::vector<Id> order;
    while (const std::optional<Job> job = queue.claim("one", kLong)) {
      order.push_back(job->submission.id);
      queue.finish(*job, verdict("AC"));
    }
    return order;
  }

  TempFolder folder{fs::temp_directory_path()};
  Database database{new_location(GetParam())};
  Accounts accounts{database};
  Submissions submissions{database};
  Queue queue{database};
  WorkerRegistry registry{database};
};

}  // namespace spar::online
