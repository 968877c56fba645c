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
  for (const Line* line : standings.places) {
    std::string& text = lines.emplace_back(fmt::format(
        "{} {} {} {}:", standings.rank_of(*line), line->name, line->solved, line->penalty.count()));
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
  const User admin{user("admin"), "admin", true};
  record(database, admin.id, {{"p", 1, "AC"}});
  accounts.update(admin);
  // That was long after the end, so the place is kept. A promotion before the end costs it.
  EXPECT_THAT(lines_of(*Scoreboards(database).of({kCup})), testing::Contains("2 admin 1 1: +0 -0"));
  database.write("UPDATE role_changes SET changed_at = $1", {kCup.ends_at - minutes(1)});

  const auto standings = Scoreboards(database).of({kCup});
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
  EXPECT_THAT(lines_of(*boards.of({kCup, {kCup}})),
              ElementsAre("1 ann 1 79: +0 -1?2", "1 bob 1 79: +0 -1?2"));
  EXPECT_EQ(boards.of({kCup, {kCup}})->columns[1].solvers, 0);
  EXPECT_THAT(lines_of(*boards.of({kCup})), ElementsAre("1 ann 2 179: +0 +1", "2 bob 1 79: +0 -2"));
}

TEST_P(Store, NobodyIsFirstWhileAnEarlierSubmissionWaits) {
  record(database, user("ann"), {{"p", 10, ""}, {"q", 30, ""}});
  record(database, user("bob"), {{"p", 20, "AC"}, {"q", 20, "AC"}});
  const auto standings = Scoreboards(database).of({kCup});
  EXPECT_EQ(standings->columns[0].first_solved_after, std::nullopt);
  EXPECT_EQ(standings->columns[1].first_solved_after, minutes(20));
}

/// A report with those groups, each as its name, its score and its best.
Points scored(double total, const char* most, const std::vector<Strings>& groups) {
  Strings objects;
  for (const Strings& one : groups) {
    objects.push_back(
        fmt::format(R"({{"name":"{}","score":{},"max_score":{}}})", one[0], one[1], one[2]));
  }
  return Points::from_report(fmt::format(R"({{"score":{},"max_score":{},"groups":[{}]}})", total,
                                         most, join(objects, ",")))
      .value();
}

Cell cell_after(const Contest& contest, const Entry& entry, const std::vector<Attempt>& attempts) {
  Line line;
  line.add_up(contest, contest.window_for(entry), attempts);
  return line.cells.front();
}

double points_for(const std::vector<Points>& scores) {
  std::vector<Attempt> attempts;
  attempts.reserve(scores.size());
  for (const Points& points : scores) attempts.push_back({0, "p", kCup.starts_at, "WA", points});
  return cell_after(kCup, {}, attempts).points;
}

TEST(Points, AreTheBestOfEachSubtask) {
  const Points first = scored(30, "100", {{"a", "30", "30"}, {"b", "0", "70"}});
  const Points second = scored(35, "100", {{"a", "0", "30"}, {"b", "35", "70"}});
  EXPECT_EQ(points_for({first, second, first}), 65);
  // Inner groups are parts of their subtask, and loose cases are one more.
  EXPECT_EQ(
      points_for({scored(25, "100", {{"a/x", "20", "20"}, {"a/y", "0", "20"}, {"a", "20", "40"}}),
                  scored(21, "100", {{"a/x", "0", "20"}, {"a/y", "20", "20"}, {"a", "20", "40"}})}),
      25);
  // Where the total is the least or the most of the groups, they do not add up.
  EXPECT_EQ(points_for({scored(0, "100", {{"a", "100", "100"}, {"b", "0", "100"}}),
                        scored(0, "100", {{"a", "0", "100"}, {"b", "100", "100"}})}),
            0);
  EXPECT_EQ(points_for({scored(40, "100", {{"a", "40", "100"}, {"b", "0", "100"}}),
                        scored(40, "100", {{"a", "0", "100"}, {"b", "40", "100"}})}),
            40);
  EXPECT_FALSE(Points::from_report(R"({"message":"\"max_score\":"})"));
}

TEST(Points, SolveAProblemOnlyIfNoneIsMissing) {
  const Points first = scored(10, "100", {{"a", "10", "10"}, {"b", "0", "90"}});
  const Points second = scored(90, "100", {{"a", "0", "10"}, {"b", "90", "90"}});
  const std::vector<Attempt> parts{{1, "p", kCup.starts_at, "AC", first},
                                   {2, "p", kCup.starts_at + minutes(5), "WA", second}};
  const Cell by_icpc = cell_after(kCup, {}, parts);
  EXPECT_EQ(std::pair(by_icpc.solved_after.has_value(), by_icpc.rejections), std::pair(false, 2L));
  Contest with_points = kCup;
  with_points.has_points = true;
  EXPECT_EQ(cell_after(with_points, {}, parts).solved_after, minutes(5));
  EXPECT_TRUE(
      cell_after(kCup, {}, {{1, "p", kCup.starts_at, "AC", scored(7, "null", {})}}).solved_after);
}

TEST(Points, AreLostForEachDayLate) {
  using std::chrono::days;
  Contest homework = kCup;
  homework.is_homework = true;
  const auto after = [&](std::int64_t percent, Span delay, const Entry& entry = {}) {
    homework.late_penalty = percent;
    return cell_after(homework, entry, {{1, "p", kCup.ends_at + delay, "AC", {}}}).points;
  };
  EXPECT_EQ(after(100, Span(-1)), 100);
  EXPECT_EQ(after(100, Span(0)), 0);
  EXPECT_EQ(after(30, Span(0)), 70);
  EXPECT_EQ(after(30, days(1) - Span(1)), 70);
  EXPECT_EQ(after(30, days(2)), 10);
  EXPECT_EQ(after(30, days(3)), 0);
  EXPECT_EQ(after(0, days(900)), 100);
  EXPECT_EQ(after(30, days(4), {.ends_at = kCup.ends_at + days(5)}), 100);
  EXPECT_EQ(after(30, days(5), {.ends_at = kCup.ends_at + days(5)}), 70);

  // A subtask that was in time keeps its points.
  homework.late_penalty = 50;
  const Cell cell = cell_after(
      homework, {},
      {{1, "p", kCup.starts_at, "WA", scored(30, "100", {{"a", "30", "30"}, {"b", "0", "70"}})},
       {2, "p", kCup.ends_at, "AC", scored(100, "100", {{"a", "30", "30"}, {"b", "70", "70"}})}});
  EXPECT_EQ(std::tuple(cell.points, cell.is_late, cell.best_submission), std::tuple(65, true, 2));
}

TEST_P(Store, AKeptScoreboardFollowsEveryChange) {
  const Contest now{
      .starts_at = database.now(), .ends_at = database.now() + kLong, .problems = {"p"}};
  Scoreboards boards(database);
  const auto cells = [&] {
    const Strings lines = lines_of(*boards.of({now}));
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
