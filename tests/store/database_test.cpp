#include "store/online/contests.hpp"
#include "store/online/notices.hpp"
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
  Accounts(opened).set_admin(Accounts(opened).named("a").value(), true);
  EXPECT_EQ(opened.query("SELECT * FROM promotions").size(), 1);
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

TEST_P(Store, MovesWholeToEveryKind) {
  const User owner = accounts.add("Ann", "password", true).value();
  const Token token = accounts.log_in("Ann", "password", kLong).value();
  accounts.set_registration_open(false);
  Contests(database).save({.title = "Cup", .problems = {"p", "q"}});
  for (int round = 0; round < 6; ++round) {
    drain();
    for (int count = 0; count < 20; ++count) submit(owner.id);
  }
  queue.claim("one", kLong);

  for (const std::string& kind : database_kinds()) {
    Database copy(new_location(kind));
    EXPECT_EQ(transfer(database, copy).submissions, 120);
    for (const std::string table : {"users", "tokens", "settings", "contests", "submissions"}) {
      const auto contents = [&](Database& one) {
        std::vector<Strings> all;
        for (const Row& row : one.query("SELECT * FROM " + table + " ORDER BY 1")) {
          all.push_back(row.columns);
        }
        return all;
      };
      EXPECT_EQ(contents(copy), contents(database)) << table;
    }
    EXPECT_EQ(Accounts(copy).holder_of(token.secret)->name, "Ann");
    EXPECT_EQ(Queue(copy).waiting().at(0).count, 20);
    const Id newcomer = Accounts(copy).add("Bob", "password", false)->id;
    EXPECT_EQ(Submissions(copy).add({newcomer, purpose::kVerdict, "p", "c", ""}), 121);
    EXPECT_THROW(transfer(database, copy), InputError);
  }
}

TEST_P(Store, HasNoTableThatAMoveForgets) {
  Strings tables = database.connect()->tables();
  // These are of use only where they are.
  for (const char* passing :
       {"abilities", "notices", "spar_schema", "sqlite_sequence", "throttles", "workers"}) {
    std::erase(tables, passing);
  }
  EXPECT_THAT(tables, testing::UnorderedElementsAre("contests", "jobs", "problems", "promotions",
                                                    "rejudges", "rounds", "settings", "submissions",
                                                    "tokens", "users"));
}

}  // namespace
}  // namespace spar::online
