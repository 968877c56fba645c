#include "grading/schedule.hpp"

#include <atomic>
#include <thread>

#include "fixtures.hpp"

namespace spar {
namespace {

/// Each letter of `script` is a case: accepted, wrong, too slow, a judge error, or too slow only
/// if another case overlaps it. Returns the verdicts announced, as letters too.
std::string play(const std::string& script, std::size_t jobs, bool keep_going) {
  std::atomic<int> running = 0;
  std::atomic<int> started = 0;
  const auto judge = [&](std::size_t index, const std::stop_token& cancel) {
    const int ticket = ++started;
    const bool began_alone = ++running == 1;
    std::this_thread::sleep_for(std::chrono::microseconds(ticket * 37 % 100));
    const bool was_alone = began_alone && started == ticket;
    --running;
    const char crowded = was_alone ? 'a' : 't';
    const char letter = cancel.stop_requested() ? 'j'
                        : script[index] == 'c'  ? crowded
                                                : script[index];
    const Verdict failure = letter == 'j' ? Verdict::kJudgeError : Verdict::kWrongAnswer;
    return CaseResult{.name = {letter},
                      .verdict = letter == 'a' ? Verdict::kAccepted : failure,
                      .needs_run_alone = letter == 't'};
  };
  std::string announced;
  Schedule{script.size(), jobs, keep_going, judge,
           [&](const CaseResult& result) { announced += result.name; }}
      .run();
  return announced;
}

RC_GTEST_PROP(Schedule, GivesWhatOneJobWould, (bool keep_going)) {
  const std::string script = draw_from({"aaaa", "aa", "a", "c", "cc", "ac", "t", "w", "j"});
  std::string expected = replace_all(script, "c", "a");
  const std::size_t last = expected.find_first_of(keep_going ? "j" : "jwt");
  if (last != std::string::npos) expected.resize(last + 1);
  RC_ASSERT(play(script, *rc::gen::inRange<std::size_t>(1, 6), keep_going) == expected);
}

TEST(Schedule, AFailureCancelsTheCasesAfterIt) {
  std::atomic<bool> second_started = false;
  const auto judge = [&](std::size_t index, const std::stop_token& cancel) {
    if (index == 1) second_started = true;
    while (index == 0 ? !second_started : !cancel.stop_requested()) std::this_thread::yield();
    return CaseResult{.verdict = Verdict::kWrongAnswer};
  };
  int announced = 0;
  Schedule{9, 2, false, judge, [&](const CaseResult&) { ++announced; }}.run();
  EXPECT_EQ(announced, 1);
}

}  // namespace
}  // namespace spar
