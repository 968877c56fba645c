#include "grading/schedule.hpp"

#include <map>
#include <mutex>

#include "support/parallel.hpp"

namespace spar {
namespace {

class Scheduler {
 public:
  explicit Scheduler(const Schedule& schedule) : schedule_(schedule), end_(schedule.count) {}

  void run() {
    while (next_ < end_) {
      // After a case that was too slow the next is likely to be, and would only be run twice.
      if (!last_ran_alone_ && schedule_.jobs > 1 && end_ - next_ > 1) run_together();
      if (next_ < end_) settle(next_, schedule_.judge(next_, {}));
    }
  }

 private:
  /// Runs until all is settled, or until the next case in order has to be run alone.
  void run_together() {
    const std::size_t first = next_;
    pause_at_ = end_;
    for_each_index(end_ - first, schedule_.jobs, [&](std::size_t step) { attempt(first + step); });
  }

  void attempt(std::size_t index) {
    std::unique_lock lock(mutex_);
    if (index < next_ || index >= pause_at_ || waiting_.contains(index)) return;
    const std::stop_token cancel = running_[index].get_token();
    lock.unlock();
    CaseResult result = schedule_.judge(index, cancel);
    lock.lock();
    running_.erase(index);
    if (cancel.stop_requested()) return;

    if (result.needs_run_alone || is_last(result)) {
      pause_at_ = index;
      for (auto later = running_.upper_bound(index); later != running_.end(); ++later) {
        later->second.request_stop();
      }
    }
    if (!result.needs_run_alone) settle(index, std::move(result));
  }

  /// Takes a result as final, and announces all whose turn has come.
  void settle(std::size_t index, CaseResult result) {
    if (is_last(result)) end_ = std::min(end_, index + 1);
    waiting_.emplace(index, std::move(result));
    for (; next_ < end_ && waiting_.contains(next_); ++next_) {
      CaseResult due = std::move(waiting_.extract(next_).mapped());
      last_ran_alone_ = due.needs_run_alone;
      schedule_.announce(std::move(due));
    }
  }

  bool is_last(const CaseResult& result) const {
    return result.verdict == Verdict::kJudgeError || (!result.passed() && !schedule_.keep_going);
  }

  const Schedule& schedule_;
  std::mutex mutex_;
  /// Cases from `next_` to before `end_` are still to be announced.
  std::size_t next_ = 0;
  std::size_t end_;
  /// No case from here on starts beside others for now.
  std::size_t pause_at_ = 0;
  bool last_ran_alone_ = false;
  std::map<std::size_t, std::stop_source> running_;
  std::map<std::size_t, CaseResult> waiting_;
};

}  // namespace

void Schedule::run() const { Scheduler(*this).run(); }

}  // namespace spar
