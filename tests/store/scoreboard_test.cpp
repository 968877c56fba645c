#include "store/online/scoreboard.hpp"

#include "store/store.hpp"

namespace spar::online {
namespace {

using std::chrono::minutes;

/// A hundred minutes, of which the last twenty are frozen.
const Contest kCup{1,           "Cup", Time(minutes(1000)), Time(minutes(1100)), minutes(20),
                   minutes(20), false, {"p", "q"}};

struct Try {
  const char* problem;
  double minute;
  const char* verdict;
};

void record(Database& database, Id user, const std::vector<Try>& tries) {
  for (const auto& [problem, minute, verdict] : tries) {
    database.write(R"(
        INSERT INTO submissions (user_id, purpose, problem, language, submitted_at, verdict, source, input)
        VALUES ($1, 'verdict', $2, 'c', $3, $4, '', ''))",
                   {user, problem, kCup.starts_at + Span(std::llround(minute * 60'000)), verdict});
  }
}

/// Such as "1 ann 1 30: +1 ?2", for a problem solved after one rejection and another with two
/// pending.
Strings lines_of(const Standings& standings) {
  Strings lines;
  for (const auto& [rank, line] : standings.places) {
    std::string& text = lines.emplace_back(
        fmt::format("{} {} {} {}:", rank, line->name, line->solved, line->penalty.count()));
    for (const Cell& cell : line->cells) {
      text += fmt::format(" {}{}", cell.solved_after ? '+' : '-', cell.rejections);
      if (cell.pending > 0) text += fmt::format("?{}", cell.pending);
    }
  }
  return lines;
}

TEST_P(Store, ScoresByTheRulesOfTheIcpc) {
  record(database, user("ann"),
         {{"p", 1, "WA"},
          {"p", 2, "CE"},
          {"p", 3, "JE"},
          {"p", 10.99, "AC"},
          {"p", 11, "WA"},
          {"q", 12, "TLE"}});
  record(database, user("bob"), {{"p", -0.01, "AC"}, {"q", 30, "AC"}, {"p", 100, "AC"}});
  record(database, user("cy"), {{"p", 30.5, "AC"}, {"other", 5, "AC"}});
  record(database, user("di"), {{"p", 0, "AC"}, {"q", 99.99, "AC"}});
  record(database, user("ed"), {{"q", 50, ""}});
  record(database, user("idle"), {{"other", 5, "AC"}});
  const User admin{user("admin")};
  record(database, admin.id, {{"p", 1, "AC"}});
  accounts.set_admin(admin, true);
  // That was long after the end, so the place is kept. A promotion before the end costs it.
  EXPECT_THAT(lines_of(*Scoreboards(database).of(kCup, false)),
              testing::Contains("2 admin 1 1: +0 -0"));
  database.write("UPDATE promotions SET promoted_at = $1", {kCup.ends_at - minutes(1)});

  const auto standings = Scoreboards(database).of(kCup, false);
  EXPECT_THAT(lines_of(*standings),
              ElementsAre("1 di 2 99: +0 +0", "2 ann 1 30: +1 -1", "3 bob 1 30: -0 +0",
                          "3 cy 1 30: +0 -0", "5 ed 0 0: -0 -0?1"));
  EXPECT_EQ(standings->columns[0].solvers, 3);
  EXPECT_EQ(standings->columns[1].first_solved_after, minutes(30));
}

TEST_P(Store, AFreezeShowsAllResultsAlike) {
  record(database, user("ann"),
         {{"p", 79.99, "AC"}, {"q", 5, "WA"}, {"q", 80, "AC"}, {"q", 81, "WA"}});
  record(database, user("bob"),
         {{"p", 79.99, "AC"}, {"q", 5, "WA"}, {"q", 80, "CE"}, {"q", 81, "WA"}});
  Scoreboards boards(database);
  EXPECT_THAT(lines_of(*boards.of(kCup, true)),
              ElementsAre("1 ann 1 79: +0 -1?2", "1 bob 1 79: +0 -1?2"));
  EXPECT_EQ(boards.of(kCup, true)->columns[1].solvers, 0);
  EXPECT_THAT(lines_of(*boards.of(kCup, false)),
              ElementsAre("1 ann 2 179: +0 +1", "2 bob 1 79: +0 -2"));
}

TEST_P(Store, AKeptScoreboardFollowsEveryChange) {
  const Contest now{
      .starts_at = database.now(), .ends_at = database.now() + kLong, .problems = {"p"}};
  Scoreboards boards(database);
  const auto cells = [&] {
    const Strings lines = lines_of(*boards.of(now, false));
    return lines.empty() ? "" : lines.front().substr(lines.front().find(':'));
  };
  EXPECT_EQ(cells(), "");
  const Id id = submit(user("ann"));
  EXPECT_EQ(cells(), ": -0?1");
  queue.finish(queue.claim("one", kLong).value(), verdict("WA"));
  EXPECT_EQ(cells(), ": -1");
  submissions.rejudge({.id = id});
  EXPECT_EQ(cells(), ": -0?1");
  drain();
  EXPECT_EQ(cells(), ": +0");
}

}  // namespace
}  // namespace spar::online
