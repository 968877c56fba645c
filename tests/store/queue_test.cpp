#include <set>

#include "store/online/problem_store.hpp"
#include "store/store.hpp"
#include "support/parallel.hpp"

namespace spar::online {
namespace {

using Status = Submission::Status;

TEST_P(Store, ASubmissionGoesFromQueuedToDone) {
  const Id ann = user("ann");
  const Id id = submit(ann);
  EXPECT_EQ(submissions.find(id)->status, Status::kQueued);
  const Job job = queue.claim("one", kLong).value();
  EXPECT_FALSE(queue.claim("two", kLong));
  EXPECT_TRUE(queue.post_progress(job, "[1]"));
  EXPECT_EQ(submissions.find(id)->status, Status::kRunning);
  EXPECT_EQ(submissions.find(id)->report, "[1]");
  EXPECT_TRUE(queue.finish(job, verdict("AC")));
  EXPECT_FALSE(queue.finish(job, verdict("WA")));
  EXPECT_EQ(submissions.find(id)->status, Status::kDone);
  EXPECT_EQ(submissions.find(id)->verdict, "AC");
  EXPECT_EQ(submissions.standings_of(ann).at("p").best_time, Duration(1500));
}

TEST_P(Store, ALapsedLeaseIsTakenOverAndItsResultIgnored) {
  const Id id = submit(user("ann"));
  const Job late = queue.claim("one", kLapsed).value();
  const Job heir = queue.claim("two", kLong).value();
  EXPECT_EQ(heir.failures, 1);
  EXPECT_FALSE(queue.renew(late, kLong));
  EXPECT_FALSE(queue.post_progress(late, "{}"));
  queue.give_back(late, false);
  EXPECT_FALSE(queue.finish(late, verdict("WA")));
  EXPECT_TRUE(queue.finish(heir, verdict("AC")));
  EXPECT_FALSE(queue.finish(late, verdict("WA")));
  EXPECT_EQ(submissions.find(id)->verdict, "AC");
}

TEST_P(Store, ARenewedLeaseHoldsAndAJobGivenBackHasNotFailed) {
  submit(user("ann"));
  const Job job = queue.claim("one", kLapsed).value();
  EXPECT_TRUE(queue.renew(job, kLong));
  EXPECT_FALSE(queue.claim("two", kLong));
  queue.give_back(job, false);
  EXPECT_EQ(queue.claim("two", kLong)->failures, 0);
}

TEST_P(Store, AJobThatFailedIsLeftToAnotherProcessWhileThereIsOne) {
  for (const char* worker : {"sick:1:a", "sick:1:b"}) {
    registry.enrol(worker, {"c", "copy of p"}, kLong);
  }
  registry.dismiss("one");
  submit(user("ann"));
  queue.give_back(queue.claim("sick:1:a", kLong).value(), true);
  EXPECT_FALSE(queue.claim("sick:1:a", kLong));
  EXPECT_FALSE(queue.claim("sick:1:b", kLong));
  registry.enrol("two", {"java", "copy of p"}, kLong);
  EXPECT_EQ(queue.claim("sick:1:b", kLong).value().failures, 1);
}

TEST_P(Store, ARejudgeOutdatesRunningWork) {
  const Id id = submit(user("ann"));
  queue.finish(queue.claim("one", kLong).value(), verdict("WA", true));
  const Job explaining = queue.claim("one", kLong).value();
  EXPECT_EQ(submissions.rejudge({.verdict = "TLE"}), 0);
  EXPECT_EQ(submissions.rejudge({.problem = "p"}), 1);
  EXPECT_FALSE(queue.finish(explaining, {"{\"old\":1}"}));
  EXPECT_EQ(submissions.find(id)->verdict, "");
  EXPECT_THAT(drain(), ElementsAre(id));
  EXPECT_EQ(submissions.find(id)->explanation, "");
}

TEST_P(Store, OnlyThePublishedCopyJudges) {
  const Id id = submit(user("ann"));
  const Job job = queue.claim("one", kLong).value();
  EXPECT_THAT(registry.publish({{"p", "new copy"}}), ElementsAre("p"));
  EXPECT_FALSE(queue.finish(job, verdict("WA")));
  registry.enrol("no compiler", {"new copy"}, kLong);
  EXPECT_FALSE(queue.claim("one", kLong));
  EXPECT_FALSE(queue.claim("no compiler", kLong));
  EXPECT_EQ(queue.stranded().at(0).count, 1);
  EXPECT_THAT(registry.living({"c"}).at(1).lacks, ElementsAre("p"));
  registry.enrol("three", {"c", "new copy"}, kLong);
  EXPECT_TRUE(queue.stranded().empty());
  EXPECT_EQ(queue.claim("three", kLong)->submission.id, id);
}

TEST_P(Store, TheFirstMeasuredTimeLimitHoldsForAll) {
  using std::chrono::seconds;
  EXPECT_EQ(registry.settle_time_limit("copy of p", seconds(2)), seconds(2));
  registry.publish({{"p", "copy of p"}});
  EXPECT_EQ(registry.settle_time_limit("copy of p", seconds(3)), seconds(2));
  registry.publish({{"p", "new copy"}});
  EXPECT_FALSE(registry.time_limit_of("new copy"));
}

TEST_P(Store, UsersTakeTurns) {
  const Id ann = user("ann");
  const Id bob = user("bob");
  const std::vector<Id> anns{submit(ann), submit(ann), submit(ann), submit(ann)};
  const std::vector<Id> bobs{submit(bob), submit(bob)};
  EXPECT_THAT(drain(), ElementsAre(anns[0], bobs[0], anns[1], bobs[1], anns[2], anns[3]));
}

TEST_P(Store, ASteadyStreamOfNewcomersStarvesNobody) {
  const Id ann = user("ann");
  submit(user("stranded"), "a problem that no worker has");
  const std::vector<Id> anns{submit(ann), submit(ann), submit(ann)};
  for (int newcomer = 0; newcomer < 12; ++newcomer) {
    submit(user(std::to_string(newcomer)));
    queue.finish(queue.claim("one", kLong).value(), verdict("AC"));
  }
  EXPECT_EQ(submissions.find(anns.back())->status, Status::kDone);
}

TEST_P(Store, VerdictsComeBeforeExplanationsAndComparisons) {
  const Id ann = user("ann");
  const Id failed = submit(ann);
  queue.finish(queue.claim("one", kLong).value(), verdict("WA", true));
  const Id comparison = submit(ann, "p", purpose::kComparison);
  const Id later = submit(user("bob"));
  EXPECT_TRUE(submissions.find(failed)->awaits_explanation);
  EXPECT_THAT(drain(), ElementsAre(later, failed, comparison));
  EXPECT_EQ(submissions.find(failed)->verdict, "WA");
}

TEST_P(Store, ComparisonsLeaveHalfOfTheWorkersFree) {
  for (const char* name : {"ann", "bob"}) submit(user(name), "p", purpose::kComparison);
  EXPECT_TRUE(queue.claim("one", kLong));
  EXPECT_FALSE(queue.claim("two", kLong));
}

TEST_P(Store, TheLimitOnQueuedJobsHoldsUnderARush) {
  const Id ann = user("ann");
  std::atomic<int> refused = 0;
  for_each_index(30, 6, [&](std::size_t) {
    try {
      submit(ann);
    } catch (const QueueFull&) {
      ++refused;
    }
  });
  EXPECT_EQ(refused, 10);
  EXPECT_EQ(submissions.latest({}, 100).size(), 20);
}

TEST_P(Store, WorkersAtOnceGetEachJobOnce) {
  for (const char* name : {"ann", "bob", "cy"}) {
    const Id author = user(name);
    for (int count = 0; count < 20; ++count) submit(author);
  }
  std::vector<std::vector<Id>> taken(6);
  for_each_index(taken.size(), taken.size(), [&](std::size_t worker) { taken[worker] = drain(); });
  std::multiset<Id> all;
  for (const std::vector<Id>& some : taken) all.insert(some.begin(), some.end());
  EXPECT_EQ(all.size(), 60);
  EXPECT_EQ(std::set(all.begin(), all.end()).size(), 60);
}

TEST_P(Store, OldRunsGoAndSubmissionsStay) {
  const Id ann = user("ann");
  const Id kept = submit(ann);
  const Id run = submit(ann, "p", purpose::kSamples);
  database.write("UPDATE submissions SET submitted_at = 1");
  const Id recent = submit(ann, "p", purpose::kSamples);
  submissions.forget_old_runs();
  EXPECT_FALSE(submissions.find(run));
  EXPECT_THAT(drain(), ElementsAre(kept, recent));
  EXPECT_EQ(submissions.latest({}, 10).size(), 1);
}

TEST_P(Store, ACheckGoesFirstOnlyIfItHoldsUpASubmission) {
  const Id author = user("a");
  for (const char* name : {"idle", "wanted"})
    ProblemStore(database).add_version(name, {name}, author);
  submit(author, "wanted");
  submit(author);
  Strings order;
  while (const std::optional<Job> job = queue.claim("one", kLong)) {
    order.push_back(job->submission.purpose + ' ' + job->submission.problem);
    queue.finish(*job, {.document = "{}", .verdict = "AC"});
  }
  EXPECT_THAT(order, ElementsAre("check wanted", "verdict wanted", "verdict p", "check idle"));
}

}  // namespace
}  // namespace spar::online
