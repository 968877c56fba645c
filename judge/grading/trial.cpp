#include "grading/trial.hpp"

#include <fmt/format.h>

#include <csignal>

#include "grading/conversation.hpp"
#include "sandbox/describe.hpp"
#include "support/unicode.hpp"

namespace spar {
namespace {

std::string cause_of(const Outcome& run, Verdict verdict, const Limits& limits) {
  if (verdict == Verdict::kMemoryLimit && run.stop == Stop::kNone) {
    return fmt::format("the program asked for more memory than the limit of {} allows",
                       to_string(limits.memory));
  }
  if (run.succeeded()) return "an uncaught exception ended one of the program's threads";
  return "the program " + describe(run, limits);
}

/// An answer that is itself past the limit must not make a right output wrong.
Limits with_room_for(const Fd& answer, Limits limits) {
  limits.output = std::max(limits.output, size_of(answer) + size_of(answer));
  return limits;
}

/// One pass over a case.
struct Round {
  Attempt made;
  /// Empty unless it was asked for.
  Ruling ruling{};
  std::optional<std::string> exchange{};
};

Verdict verdict_of(const Outcome& run, const Program& program) {
  return classify(run, !run.succeeded() && program.was_refused_memory(run));
}

/// Java and Python exit with 0 when a thread other than the first dies. If the output is not right,
/// that is the cause.
void blame_lost_thread(const Program& program, Round& round) {
  Attempt& made = round.made;
  if (!program.lost_a_thread(made.run)) return;
  round.ruling = {};
  made.result.is_checked = true;
  made.result.verdict =
      program.was_refused_memory(made.run) ? Verdict::kMemoryLimit : Verdict::kRuntimeError;
}

void run_alone(const Trial& trial, const Pass& pass, Command request, const Limits& limits,
               const std::stop_token& cancel, Round& round) {
  Attempt& made = round.made;
  request.input = &pass.input();
  request.output = &made.output;
  made.run = trial.program.run(request, limits, cancel);
  made.result.verdict = verdict_of(made.run, trial.program);
  if (!made.result.passed()) return;
  made.result.is_checked = pass.files.has_answer || !trial.checker.needs_answer();
  if (made.result.is_checked) round.ruling = trial.checker.check(pass, made.output);
  if (round.ruling.mismatch || !made.result.is_checked) blame_lost_thread(trial.program, round);
}

void run_interactively(const Trial& trial, const Pass& pass, const Command& request,
                       const Limits& limits, const std::stop_token& cancel, Round& round) {
  const Arbiter& interactor = *trial.checker.interactor();
  const Conversation talk = converse(trial.program, request, limits, interactor, pass, cancel);
  Attempt& made = round.made;
  made.run = talk.solution;
  round.exchange = talk.exchange;
  const Verdict own = verdict_of(made.run, trial.program);
  const bool is_broken = !interactor.answers(talk.interactor) && !talk.is_interactor_excused;
  if (cancel.stop_requested()) {
    made.result.verdict = Verdict::kJudgeError;
  } else if (is_broken || talk.was_rejected_first || own == Verdict::kAccepted) {
    round.ruling = trial.checker.conclude(pass, talk.interactor);
    if (round.ruling.mismatch && !talk.was_rejected_first) blame_lost_thread(trial.program, round);
  } else {
    made.result.verdict = own;
  }
}

Round play(const Trial& trial, const Pass& pass, const std::stop_token& cancel) {
  const OpenCase& files = pass.files;
  const Limits limits = with_room_for(files.answer, trial.limits);
  const Fd given = files_of(files.rules, trial.workspace);
  const Command request{.arguments = files.rules.arguments, .given = given ? &given : nullptr};
  Round round{{.output = trial.workspace.new_file()}};
  if (trial.checker.interactor() != nullptr) {
    run_interactively(trial, pass, request, limits, cancel, round);
  } else {
    run_alone(trial, pass, request, limits, cancel, round);
  }

  const Outcome& run = round.made.run;
  CaseResult& result = round.made.result;
  result.time = run.cpu;
  result.memory = run.memory;
  result.checker_message = round.ruling.message;
  result.score = round.ruling.score;
  result.multiplier = round.ruling.multiplier;
  if (round.ruling.mismatch) result.verdict = Verdict::kWrongAnswer;
  if (result.passed() && result.is_checked) return round;

  const Mismatch mismatch = round.ruling.mismatch.value_or(
      Mismatch{result.is_checked ? cause_of(run, result.verdict, limits) : "it has no answer"});
  result.message = mismatch.message;
  if (round.ruling.mismatch && !files.has_answer && !round.exchange) {
    result.message += " (the case has no answer, so the checker was given an empty one)";
  }
  result.errors = excerpt_of_errors(run);
  const auto excerpt_of = [&](const Fd& file) {
    return Excerpt{read_start(file, trial.evidence_size), size_of(file)};
  };
  result.evidence = {excerpt_of(pass.input()),      excerpt_of(files.answer),
                     excerpt_of(round.made.output), mismatch.expected_context,
                     mismatch.output_context,       round.exchange,
                     printable(files.rules.hint)};
  result.is_idle = result.verdict == Verdict::kTimeLimit && run.stop == Stop::kWall;
  if (result.is_idle && round.exchange) result.message += ". Does it flush what it prints?";
  // Neighbours slow a program down, and a host that runs out of memory kills one of them.
  result.may_be_crowding =
      result.verdict == Verdict::kTimeLimit || (run.stop == Stop::kNone && run.signal == SIGKILL);
  return round;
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
  Round round = play(*this, {files}, cancel);
  for (std::uint64_t passes = 1; round.ruling.next_input; ++passes) {
    if (!round.made.result.passed() || passes == checker.most_passes()) {
      throw JudgeError(
          round.made.result.passed()
              ? fmt::format("the output validator asks for pass {}, which is past the limit",
                            passes + 1)
              : "the output validator rejects the output, and asks for another pass");
    }
    Round next = play(*this, {files, &round.ruling}, cancel);
    CaseResult& result = next.made.result;
    result.time = std::max(result.time, round.made.result.time);
    result.memory = std::max(result.memory, round.made.result.memory);
    if (!result.passed())
      result.message = fmt::format("in pass {}: {}", passes + 1, result.message);
    round = std::move(next);
  }
  return std::move(round.made);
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
