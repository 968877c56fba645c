#include "support/deadline.hpp"

#include <condition_variable>
#include <mutex>

namespace spar {

Deadline::Deadline(Duration time)
    : timer_([this, time](const std::stop_token& dismissed) {
        std::mutex mutex;
        std::unique_lock lock(mutex);
        constexpr Duration kNap = std::chrono::milliseconds(50);
        for (const Stopwatch clock; clock.elapsed() < time && !dismissed.stop_requested() &&
                                    !Interruptible::was_interrupted();) {
          const Duration nap = std::min(kNap, time - clock.elapsed());
          std::condition_variable_any().wait_for(lock, dismissed, nap, [] { return false; });
        }
        source_.request_stop();
      }) {}

}  // namespace spar
