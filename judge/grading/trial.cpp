#include "grading/trial.hpp"

#include <fmt/core.h>

#include <csignal>

#include "sandbox/describe.hpp"
#include "support/unicode.hpp"

namespace spar {
namespace {

Excerpt excerpt_of(const Fd& file) { return {read_start(file, kibibytes(2)), size_of(file)}; }

std::string cause_of(const Outcome& run, Verdict verdict, const Limits& limits) {
  if (verdict == Verdict::kMemoryLimit && run.stop == Stop::kNone) {
    return fmt::format("the program asked for more memory than the limit of {} allows",
                       to_string(limits.memory));
  }
  return "the program " + describe(run, limits);
}

/// An answer that is itself past the limit must not make a right output wrong.
Limits with_room_for(const Fd& answer, Limits limits) {
  limits.output = std::max(limits.output, size_of(answer) + size_of(answer));
  return limits;
}

}  // namespace

Verdict classify(const Ending& run, bool was_refused_memory) {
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
  // A refused allocation ends in an abort, so memory is checked before signals.
  if (was_refused_memory) return Verdict::kMemoryLimit;
  return run.succeeded() ? Verdict::kAccepted : Verdict::kRuntimeError;
}

Attempt Trial::attempt(const OpenCase& files, const std::stop_token& cancel) const {
  Attempt made{.output = workspace.new_file()};
  const Limits roomy = with_room_for(files.answer, limits);
  const Outcome& run = made.run =
      program.run({.input = &files.input, .output = &made.output}, roomy, cancel);
  CaseResult& result = made.result = {.verdict = classify(run, program.was_refused_memory(run)),
                                      .time = run.cpu,
                                      .memory = run.memory};
  const std::optional<Mismatch> mismatch = result.passed()
                                               ? checker.check(files, made.output)
                                               : Mismatch{cause_of(run, result.verdict, roomy)};
  if (!mismatch) return made;

  if (result.passed()) result.verdict = Verdict::kWrongAnswer;
  result.message = mismatch->message;
  result.errors = end_of_errors(run);
  result.evidence = {excerpt_of(files.input), excerpt_of(files.answer), excerpt_of(made.output),
                     mismatch->expected_context, mismatch->output_context};
  result.is_idle = run.stop == Stop::kWall;
  // Neighbours slow a program down, and a host that runs out of memory kills one of them.
  result.may_be_crowding =
      result.verdict == Verdict::kTimeLimit || (run.stop == Stop::kNone && run.signal == SIGKILL);
  return made;
}

CaseResult Trial::judge(const Case& files, const std::stop_token& cancel) const {
  CaseResult result;
  try {
    result = attempt(OpenCase(files, workspace), cancel).result;
  } catch (const JudgeError& error) {
    result = {.verdict = Verdict::kJudgeError, .message = printable(error.what())};
  }
  result.name = files.name;
  return result;
}

}  // namespace spar
