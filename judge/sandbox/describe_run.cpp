#include "sandbox/describe_run.hpp"

#include <fmt/format.h>

#include <csignal>
#include <cstring>

#include "support/unicode.hpp"

namespace spar {
namespace {

std::string describe_signal(int signal) {
  switch (signal) {
    case SIGSEGV:
      return "crashed with a segmentation fault (SIGSEGV): a null pointer, an index out of range, "
             "or a stack overflow";
    case SIGFPE:
      return "crashed with an arithmetic error (SIGFPE): an integer division by zero, or one that "
             "overflows";
    case SIGABRT:
      return "aborted (SIGABRT): a failed assertion, an uncaught exception, or a damaged heap";
    case SIGBUS:
      return "crashed with a bus error (SIGBUS): an invalid memory access";
    case SIGILL:
    case SIGTRAP:
      return fmt::format(
          "hit an illegal instruction (SIG{}): undefined behaviour that the compiler made a trap, "
          "such as a null pointer or a division by zero, or an instruction that this CPU lacks",
          sigabbrev_np(signal));
    default:
      const char* name = sigabbrev_np(signal);
      return name ? fmt::format("was ended by SIG{}", name)
                  : fmt::format("was ended by signal {}", signal);
  }
}

}  // namespace

std::string describe(const Ending& run, const Limits& limits, Role role) {
  const Allowance allowance = allowance_of(role);
  switch (run.stop) {
    case Stop::kCpu:
      return fmt::format("went over the time limit of {}", to_string(limits.cpu));
    case Stop::kWall:
      return fmt::format("was idle, asleep or blocked, until the wall-clock time limit of {}",
                         to_string(limits.wall));
    case Stop::kMemory:
      return fmt::format("went over the memory limit of {}{}", to_string(limits.memory),
                         run.stack.count > limits.memory.count / 2
                             ? ", most of it stack: is there a recursion that never ends?"
                             : "");
    case Stop::kOutput:
      return fmt::format("went over the output limit of {}", to_string(limits.output));
    case Stop::kScratch:
      return fmt::format("went over the limit on what it may write to files: {}, in {} files",
                         to_string(allowance.scratch_bytes), allowance.scratch_files);
    case Stop::kThreads:
      return fmt::format("went over the limit of {} threads", allowance.threads);
    case Stop::kCancelled:
      return "was cancelled";
    case Stop::kNone:
      break;
  }
  if (run.signal != 0) return describe_signal(run.signal);
  return fmt::format("ended with exit code {}", run.exit_code);
}

std::string excerpt_of_errors(const Outcome& run) {
  // Java names an exception in its first line, and Python in its last.
  constexpr std::size_t kHead = 6;
  constexpr std::size_t kTail = 12;
  constexpr std::size_t kWidest = 300;
  const auto lines = split(trim(run.errors), '\n');
  Strings kept;
  for (std::size_t i = 0; i < lines.size(); ++i) {
    if (i == kHead && lines.size() > kHead + 1 + kTail) {
      i = lines.size() - kTail;
      // The sandbox itself keeps only the ends of a long text, so then there are more.
      kept.push_back(fmt::format("[… {}{} lines are left out …]",
                                 contains(run.errors, " bytes left out]\n") ? "over " : "",
                                 i - kHead));
    }
    kept.push_back(printable(without_middle(lines[i], kWidest)));
  }
  return join(kept, "\n");
}

std::string describe_with_errors(const Outcome& run, const Limits& limits) {
  const std::string errors = excerpt_of_errors(run);
  return describe(run, limits) + (errors.empty() ? "" : "\n" + errors);
}

}  // namespace spar
