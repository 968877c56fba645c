#pragma once

#include <sys/types.h>

#include <chrono>

#include "support/text.hpp"
#include "worker/log.hpp"

namespace spar::online {

/// A server's own workers. They are processes, so that no job can bring the server down. They give
/// way to it for the processor, and end when the thread that made them does.
class WorkerPool {
 public:
  /// Each runs this program with `arguments`, and with `variable`, a NAME=VALUE, in its
  /// environment.
  WorkerPool(std::size_t size, Strings arguments, const std::string& variable, Log log);
  WorkerPool(const WorkerPool&) = delete;
  WorkerPool& operator=(const WorkerPool&) = delete;
  ~WorkerPool();

  /// Starts those that are not running.
  void tend();

 private:
  struct Member {
    pid_t process = 0;
    std::chrono::steady_clock::time_point next_start{};
  };

  pid_t start();

  Strings arguments_;
  Strings environment_;
  Log log_;
  std::vector<Member> members_;
};

}  // namespace spar::online
