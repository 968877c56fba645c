#include "grading/run_verdict.hpp"

#include <fmt/format.h>

#include "sandbox/describe_run.hpp"

namespace spar {

Verdict verdict_of(const Outcome& run, const Program& program) {
  switch (run.stop) {
    case Stop::kCpu:
    case Stop::kWall:
      return Verdict::kTimeLimit;
    case Stop::kMemory:
      return Verdict::kMemoryLimit;
    case Stop::kOutput:
    case Stop::kScratch:
      return Verdict::kOutputLimit;
    case Stop::kThreads:
      return Verdict::kRuntimeError;
    case Stop::kCancelled:
      return Verdict::kJudgeError;
    case Stop::kNone:
      break;
  }
  if (run.succeeded()) return Verdict::kAccepted;
  // A refused allocation ends in a crash too.
  return program.was_refused_memory(run) ? Verdict::kMemoryLimit : Verdict::kRuntimeError;
}

std::optional<Verdict> verdict_of_lost_thread(const Outcome& run, const Program& program) {
  if (!program.lost_a_thread(run)) return std::nullopt;
  return program.was_refused_memory(run) ? Verdict::kMemoryLimit : Verdict::kRuntimeError;
}

std::string cause_of(const Outcome& run, Verdict verdict, const Limits& limits) {
  if (verdict == Verdict::kMemoryLimit && run.stop == Stop::kNone) {
    return fmt::format("the program asked for more memory than the limit of {} allows",
                       to_string(limits.memory));
  }
  if (run.succeeded()) return "an uncaught exception ended one of the program's threads";
  return "the program " + describe(run, limits);
}

}  // namespace spar
