#pragma once

#include <sys/types.h>

#include <vector>

#include "sandbox/wire.hpp"

namespace spar::launcher {

/// The process of one run, which leads a process group of its own.
class Child {
 public:
  /// Starts it. `streams` become its descriptors 0, 1, 2 and so on. `ruleset` is Landlock's, or
  /// empty.
  Child(const wire::Setup& setup, const wire::Request& request, const std::vector<int>& streams,
        const Fd& ruleset);
  Child(const Child&) = delete;
  Child& operator=(const Child&) = delete;
  ~Child();

  pid_t pid() const { return pid_; }

  /// Becomes readable when the process has ended.
  int exit_event() const { return pidfd_.get(); }

  /// Kills whatever of it still lives, and returns the kernel's account: exit code or signal, CPU
  /// time and peak memory.
  Ending finish() noexcept;

 private:
  pid_t pid_ = 0;
  Fd pidfd_;
};

/// Makes this process the program, with the streams that it has.
[[noreturn]] void become(const wire::Setup& setup, const wire::Request& request, const Fd& ruleset);

}  // namespace spar::launcher
