#include "diagnose/deadline.hpp"

#include <condition_variable>
#include <mutex>

namespace spar {

Deadline::Deadline(Duration time)
    : timer_([this, time](const std::stop_token& dismissed) {
        std::mutex mutex;
        std::unique_lock lock(mutex);
        std::condition_variable_any().wait_for(lock, dismissed, time, [] { return false; });
        source_.request_stop();
      }) {}

}  // namespace spar
