#include "diagnose/crash/crash_report.hpp"
#include "diagnose/crash/sanitized.hpp"
#include "diagnose/deadline.hpp"

namespace spar {
namespace {

/// The first fault that the checks find in a run on the failure's input.
std::optional<Finding> examine(const Sanitized& sanitized, const SolutionTester& tester,
                               const Failure& failure, Duration budget) {
  // A fault that sends a small run into an endless loop is met at its start.
  const Duration cpu =
      failure.verdict() == Verdict::kTimeLimit ? std::chrono::milliseconds(300) : budget / 3;
  const Bytes memory = tester.limits.memory;
  auto crash = read_sanitizer_report(sanitized.errors_on(failure.files.input, tester.limits, cpu),
                                     tester.source);
  // This build's frames are far larger, so its stack can run out where the real one did not.
  const bool had_room = failure.verdict() != Verdict::kMemoryLimit &&
                        failure.run.outcome.stack.count < memory.count / 2 &&
                        failure.run.outcome.memory.count < memory.count / 2;
  return crash && crash->kind == "stack-overflow" && had_room ? std::nullopt : crash;
}

}  // namespace

Diagnosis diagnose_crash(const SolutionTester& tester, Duration budget) {
  const bool can_sanitize =
      !tester.source.language->sanitizer_flags.empty() && tester.problem.is_batch();
  const auto sanitized =
      can_sanitize ? std::make_shared<Sanitized>(tester.solution_source(), tester.context, budget)
                   : nullptr;
  return [&tester, sanitized, budget](const Failure& failure, Explanation& explanation) {
    std::optional<Finding> crash = read_traceback(failure.run.outcome.errors, tester.source);
    if (crash && failure.verdict() == Verdict::kWrongAnswer && tester.problem.interacts()) {
      explanation.notes.emplace_back(
          "The interactor rejected what it was told, so the crash after that is not the cause.");
      return;
    }
    if (sanitized && !Interruptible::was_interrupted()) {
      tester.context.progress.working("checking for undefined behaviour");
      if (const auto obstacle = sanitized->obstacle()) {
        explanation.notes.push_back(*obstacle);
      } else if (failure.verdict() != Verdict::kTimeLimit ||
                 size_of(failure.files.input) <= kTinyInput) {
        crash = examine(*sanitized, tester, failure, budget);
      }
    }
    if (crash) explanation.findings.push_back(*crash);
  };
}

}  // namespace spar
