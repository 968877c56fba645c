#include "sandbox/launcher/supervisor.hpp"

#include <poll.h>

#include <algorithm>
#include <array>

#include "sandbox/launcher/meter.hpp"
#include "support/error.hpp"
#include "support/stopwatch.hpp"

namespace spar::launcher {
namespace {

using namespace std::chrono_literals;

constexpr Duration kSamplePeriod = 4ms;

/// After a trickle of output the pipes are left alone for this long. Waking us costs the program
/// more than the write itself, and one that flushes every line would pay for it each time.
constexpr Duration kRest = 500us;
constexpr Bytes kTrickle = kibibytes(32);

enum class Event { kNothing, kEnded, kCancelled };

Event wait_for_event(const Supervisor& run, bool resting) {
  std::array<pollfd, 4> watched{{{run.child.exit_event(), POLLIN, 0},
                                 {run.judge.get(), POLLIN, 0},
                                 {run.output.read_end(), POLLIN, 0},
                                 {run.errors.read_end(), POLLIN, 0}}};
  const timespec timeout{0, std::chrono::nanoseconds(resting ? kRest : kSamplePeriod).count()};
  if (ppoll(watched.data(), resting ? 2 : 4, &timeout, nullptr) < 0 && errno != EINTR) {
    fail_to("wait for a run");
  }
  if (watched[0].revents != 0) return Event::kEnded;
  return watched[1].revents != 0 ? Event::kCancelled : Event::kNothing;
}

/// Counts the scratch folder into `usage`, and returns the limit that has been passed, if any.
Stop check_limits(const Supervisor& run, Usage& usage) {
  const TreeSize files = run.scratch.usage();
  if (!run.scratch.holds_output()) usage.memory += files.bytes;
  if (std::max(run.output.stored(), run.errors.stored()) > run.limits.output) return Stop::kOutput;
  if (files.bytes > run.allowance.scratch_bytes) return Stop::kScratch;
  if (files.files > run.allowance.scratch_files) return Stop::kScratch;
  if (usage.memory > run.limits.memory) return Stop::kMemory;
  if (usage.threads > run.allowance.threads) return Stop::kThreads;
  if (usage.cpu > run.limits.cpu) return Stop::kCpu;
  return Stop::kNone;
}

/// Waits until the run ends or must be ended. The result holds why, and the peaks seen.
Ending follow(const Supervisor& run) {
  const Stopwatch clock;
  Ending seen;
  Duration queued{};
  Duration next_sample = kSamplePeriod;
  for (bool resting = false; seen.stop == Stop::kNone;) {
    const Event event = wait_for_event(run, resting);
    if (event == Event::kCancelled) seen.stop = Stop::kCancelled;
    if (event != Event::kNothing) break;

    const Bytes drained = run.output.drain() + run.errors.drain();
    resting = drained.count > 0 && drained < kTrickle;
    const Duration now = clock.elapsed();
    if (now < next_sample && run.output.total() <= run.limits.output) continue;
    next_sample = now + kSamplePeriod;

    Usage usage = measure(run.child.pid());
    seen.stop = check_limits(run, usage);
    seen.cpu = std::max(seen.cpu, usage.cpu);
    seen.memory = std::max(seen.memory, usage.memory);
    seen.stack = std::max(seen.stack, usage.stack);
    queued = std::max(queued, usage.queued);
    if (seen.stop == Stop::kNone && now - queued > run.limits.wall) seen.stop = Stop::kWall;
  }
  return seen;
}

}  // namespace

Ending Supervisor::watch() {
  const Ending seen = follow(*this);
  Ending ending = child.finish();
  output.drain();
  errors.drain();

  // The kernel's account is exact, so a limit holds even if it was passed between two samples.
  Usage total{.cpu = std::max(ending.cpu, seen.cpu), .memory = ending.memory};
  const Stop passed = check_limits(*this, total);
  ending.stop = seen.stop != Stop::kNone ? seen.stop : passed;
  ending.cpu = total.cpu;
  ending.memory = std::max(total.memory, seen.memory);
  ending.stack = seen.stack;
  return ending;
}

}  // namespace spar::launcher
