#include <set>

#include "store/online/audit_log.hpp"
#include "store/online/clarifications.hpp"
#include "store/online/contests.hpp"
#include "store/online/notices.hpp"
#include "store/online/problem_store.hpp"
#include "store/online/schema.hpp"
#include "store/online/transfer.hpp"
#include "store/store.hpp"
#include "support/parallel.hpp"

namespace spar::online {

INSTANTIATE_TEST_SUITE_P(On, Store, testing::ValuesIn(database_kinds()),
                         [](const auto& kind) { return kind.param; });

namespace {

using testing::ThrowsMessage;

TEST_P(Store, KeepsAnyTextAsItIs) {
  const std::string text = "'); DROP TABLE users; -- $1 ?2 {now} \\ \r\n 字";
  const Id id = submissions.add({user(text), purpose::kVerdict, "p", "c", text});
  EXPECT_EQ(submissions.find(id)->source, text);
  EXPECT_EQ(submissions.find(id)->user_name, text);
  EXPECT_THROW(user(std::string("a\0b", 3)), InputError);
}

TEST_P(Store, GivesBackATextOfAnyLength) {
  for (const std::size_t length : {0U, 511U, 512U, 1'000'000U}) {
    std::string text;
    while (text.size() < length) text += std::to_string(text.size()) + "\r\n";
    text.resize(length);
    database.set("long", text);
    EXPECT_EQ(database.setting("long"), text);
    EXPECT_EQ(database.query("SELECT name FROM settings WHERE value = $1", {text}).size(), 1);
  }
}

TEST_P(Store, CompressesALongTextInSqliteAndNoticesDamage) {
  if (Database::is_url(database.location())) GTEST_SKIP() << "PostgreSQL compresses by itself";
  database.set("long", std::string(100'000, 'a'));
  EXPECT_LT(database.query("SELECT length(value) FROM settings").front().number(), 1000);
  database.write("UPDATE settings SET value = substr(value, 1, length(value) - 1)");
  EXPECT_THAT([&] { database.setting("long"); }, ThrowsMessage<JudgeError>(HasSubstr("damaged")));
}

TEST_P(Store, RollsBackWhatThrows) {
  const auto work = [](Connection& sql) {
    sql.query("INSERT INTO settings VALUES ('registration', 'closed')");
    throw InputError("no");
  };
  EXPECT_THROW(database.transaction(Access::kWrite, work), InputError);
  EXPECT_TRUE(accounts.is_registration_open());
}

TEST_P(Store, MigratesAllOrNothing) {
  const Id id = submit(user("a"));
  Strings steps = migrations();
  steps.emplace_back("ALTER TABLE users ADD extra BIGINT; SELECT * FROM absent");
  EXPECT_THROW(migrate(*database.connect(), steps), JudgeError);
  steps.back() = "ALTER TABLE users ADD extra BIGINT;";
  migrate(*database.connect(), steps);
  EXPECT_EQ(database.query("SELECT extra FROM users").size(), 1);
  EXPECT_TRUE(submissions.find(id));
  EXPECT_THAT([&] { Database(database.location()).now(); },
              ThrowsMessage<JudgeError>(HasSubstr("newer spar")));
}

TEST_P(Store, OpensADatabaseOfTheFirstVersion) {
  const std::string location = new_location(GetParam());
  const auto old =
      Database::is_url(location) ? connect_to_postgres(location) : connect_to_sqlite(location);
  migrate(*old, {migrations().front()});
  old->query(
      "INSERT INTO users (name, folded_name, is_admin, created_at, password_hash) VALUES ('a', "
      "'a', 0, 0, '')");
  Database opened(location);
  Accounts(opened).update({Accounts(opened).named("a").value().id, "a", true});
  EXPECT_EQ(opened.query("SELECT * FROM role_changes").size(), 1);
}

TEST_P(Store, RefusesAnotherProgramsDatabase) {
  const std::string location = new_location(GetParam());
  const auto other =
      Database::is_url(location) ? connect_to_postgres(location) : connect_to_sqlite(location);
  other->query("CREATE TABLE recipes (name TEXT)");
  EXPECT_THAT([&] { Database(location).now(); }, ThrowsMessage<InputError>(HasSubstr("recipes")));
  EXPECT_THAT(other->tables(), ElementsAre("recipes"));
}

TEST_P(Store, IsSetUpOnceByManyAtOnce) {
  const std::string location = new_location(GetParam());
  for_each_index(6, 6, [&](std::size_t) { Database(location).now(); });
  EXPECT_EQ(Database(location).query("SELECT * FROM spar_schema").size(), 1);
}

TEST_P(Store, GivesNoticeOnlyOfWhatIsCommitted) {
  Subscription notices(database);
  EXPECT_THAT(notices.wait(kLong), ElementsAre(topic::kEverything));
  const auto failing = [](Connection& sql) {
    sql.notify("lost");
    throw InputError("no");
  };
  EXPECT_THROW(database.transaction(Access::kWrite, failing), InputError);
  database.transaction(Access::kWrite, [](Connection& sql) { sql.notify("kept"); });
  EXPECT_THAT(notices.wait(std::chrono::minutes(1)), ElementsAre("kept"));
}

/// Every row that is of use elsewhere too, by its table.
std::map<std::string, std::multiset<Strings>> lasting_rows(Database& database) {
  std::map<std::string, std::multiset<Strings>> rows;
  for (const std::string& table : database.connect()->tables()) {
    if (is_one_of(table, {"abilities", "notices", "sqlite_sequence", "throttles", "workers"}))
      continue;
    const std::string columns = table == "jobs" ? "id, submission_id, lane, turn, failures" : "*";
    std::multiset<Strings>& own = rows[table];
    for (const Row& row : database.query(fmt::format("SELECT {} FROM {}", columns, table)))
      own.insert(row.columns);
  }
  return rows;
}

/// More than are copied at once, in each table whose key has two columns.
void fill_course_tables(Database& database, Id owner, Id contest) {
  database.transaction(Access::kWrite, [&](Connection& sql) {
    for (int number = 1; number <= 60; ++number) {
      const Id student = insert_user(sql, {0, "s" + std::to_string(number)}, "");
      add_student(sql, obtain_group(sql, number % 2 == 0 ? "even" : "odd"), student);
      sql.query("INSERT INTO entries VALUES ($1, $2, 0, 0)", {contest, student});
      sql.query("INSERT INTO archive_parts VALUES ('digest', $1, 0, 'text')", {number});
    }
    record_result(sql, 1, 7, "{}");
  });
  ProblemStore(database).add_version("uploaded", {"digest"}, owner);
  Clarifications(database).add({contest, owner, "", "Why?"});
  Groups(database).set_role(1, Accounts(database).named("s1").value().id, Role::kAssistant);
  AuditLog(database).add("Ann", "did something");
}

TEST_P(Store, MovesWholeToEveryKind) {
  const User owner = accounts.add("Ann", "password", false).value();
  accounts.update({owner.id, owner.name, true});
  const Token token = accounts.log_in("Ann", "password", kLong).value();
  accounts.set_registration_open(false);
  const Id contest = Contests(database)
                         .edit(0,
                               [](Contest& one) {
                                 one.problems = {"p", "q"};
                               })
                         ->id;
  for (int round = 0; round < 6; ++round) {
    drain();
    for (int count = 0; count < 20; ++count) submit(owner.id);
  }
  queue.claim("one", kLong);
  submissions.rejudge({.id = 2});
  fill_course_tables(database, owner.id, contest);
  const auto rows = lasting_rows(database);
  // A table that is added later has to be filled here, and so cannot be forgotten.
  for (const auto& [table, some] : rows) EXPECT_FALSE(some.empty()) << table;

  for (const std::string& kind : database_kinds()) {
    Database copy(new_location(kind));
    EXPECT_EQ(transfer(database, copy).submissions, 120);
    EXPECT_EQ(lasting_rows(copy), rows);
    EXPECT_EQ(Accounts(copy).holder_of(token.secret)->name, "Ann");
    EXPECT_EQ(Queue(copy).waiting().at(1).count, 20);
    const Id newcomer = Accounts(copy).add("Bob", "password", false)->id;
    EXPECT_EQ(Submissions(copy).add({newcomer, purpose::kVerdict, "p", "c", ""}), 122);
    EXPECT_THROW(transfer(database, copy), InputError);
  }
}

}  // namespace
}  // namespace spar::online
