#pragma once

#include <condition_variable>
#include <deque>
#include <functional>
#include <mutex>
#include <thread>
#include <vector>

namespace spar::http {

/// Threads that do tasks in the order in which they were given.
class Pool {
 public:
  explicit Pool(std::size_t threads);

  /// The task must not throw.
  void give(std::function<void()> task);

 private:
  void serve(const std::stop_token& stop);

  std::mutex mutex_;
  std::condition_variable_any has_task_;
  std::deque<std::function<void()>> tasks_;
  std::vector<std::jthread> threads_;
};

}  // namespace spar::http
