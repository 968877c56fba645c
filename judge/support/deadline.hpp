#pragma once

#include <atomic>
#include <exception>
#include <stop_token>
#include <thread>

#include "support/stopwatch.hpp"

namespace spar {

/// Unwinds work that was cancelled because its time is up.
struct OutOfTime : std::exception {};

inline void throw_if_cancelled(const std::stop_token& cancel) {
  if (cancel.stop_requested()) throw OutOfTime();
}

/// While one is alive, an interrupt makes every Deadline pass, so that the best so far is kept.
class Interruptible {
 public:
  Interruptible() { ++alive; }
  Interruptible(const Interruptible&) = delete;
  Interruptible& operator=(const Interruptible&) = delete;
  ~Interruptible() { --alive; }

  /// Returns false if none is alive, or if this is the second time. Safe in a signal handler.
  static bool interrupt() { return alive > 0 && !interrupted.exchange(true); }
  static bool was_interrupted() { return interrupted; }

 private:
  static inline std::atomic<int> alive = 0;
  static inline std::atomic<bool> interrupted = false;
};

/// Cancels whatever holds its token, once a time has passed.
class Deadline {
 public:
  explicit Deadline(Duration time);

  std::stop_token token() const { return source_.get_token(); }
  void pass_now() { source_.request_stop(); }

 private:
  std::stop_source source_;
  std::jthread timer_;
};

}  // namespace spar
