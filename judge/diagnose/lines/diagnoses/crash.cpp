#include <algorithm>

#include "diagnose/crash/crash_report.hpp"
#include "diagnose/lines/diagnoses.hpp"
#include "support/deadline.hpp"

namespace spar {
namespace {

/// Whether the usual build died of it too. If not, the behaviour is undefined but not yet a crash.
bool is_fatal(const Finding& fault, const Failure& failure) {
  return failure.verdict() == Verdict::kRuntimeError || fault.name == "stack-overflow";
}

Findings faults_of_failure(const Examination& examination, const Sanitized& sanitized) {
  const Failure& failure = examination.failure;
  // A fault that sends a small run into an endless loop is met at its start.
  const Duration cpu = failure.verdict() == Verdict::kTimeLimit ? std::chrono::milliseconds(300)
                                                                : examination.budget / 3;
  const Bytes memory = examination.tester.limits.memory;
  Findings faults = sanitized.faults_on(failure.files.input, examination.tester.limits, cpu);
  // This build's frames are far larger, so its stack can run out where the real one did not.
  const bool had_room = failure.verdict() != Verdict::kMemoryLimit &&
                        failure.run.outcome.stack.count < memory.count / 2 &&
                        failure.run.outcome.memory.count < memory.count / 2;
  if (had_room)
    std::erase_if(faults, [](const Finding& fault) { return fault.name == "stack-overflow"; });
  return faults;
}

/// On a few of the inputs that pass, the largest first.
Findings faults_of_passing(const Examination& examination, const Sanitized& sanitized) {
  constexpr std::size_t kMostRuns = 8;
  Findings faults;
  const std::vector<OtherCase>& cases = examination.other_cases();
  std::size_t runs = 0;
  for (auto other = cases.rbegin(); other != cases.rend() && runs < kMostRuns; ++other) {
    if (!other->passes) continue;
    const Findings more =
        sanitized.faults_on(other->files.input, examination.tester.limits, examination.budget / 16);
    faults.insert(faults.end(), more.begin(), more.end());
    runs += examination.cancel.stop_requested() ? kMostRuns : 1;
  }
  return faults;
}

Findings find_with_sanitizers(const Examination& examination, const Sanitized& sanitized) {
  examination.tester.context.progress.working("checking for undefined behaviour");
  if (const auto obstacle = sanitized.obstacle()) {
    examination.note(*obstacle);
    return {};
  }
  Findings faults = faults_of_failure(examination, sanitized);
  if (faults.empty()) return {};
  const Findings harmless = faults_of_passing(examination, sanitized);
  bool has_cause = false;
  Findings findings;
  for (Finding& fault : faults) {
    const bool is_further = std::ranges::any_of(harmless, [&](const Finding& other) {
      return other.place == fault.place && other.name == fault.name;
    });
    // What follows the cause is likely its effect.
    if (has_cause && !is_further) continue;
    has_cause |= !is_further;
    if (!is_fatal(fault, examination.failure) || is_further) fault.kind = FindingKind::kUndefined;
    fault.confidence = is_further ? Confidence::kFurther : Confidence::kCertain;
    findings.push_back(std::move(fault));
  }
  return findings;
}

}  // namespace

Findings find_crash(const Examination& examination) {
  const Failure& failure = examination.failure;
  // An allocation that was refused at first may be granted for a smaller input, and then be
  // stopped.
  const bool was_stopped = failure.run.outcome.stop == Stop::kMemory;
  const std::string& errors =
      (was_stopped ? *examination.first_failure : failure).run.outcome.errors;
  if (auto crash = read_traceback(errors, examination.source)) {
    crash->confidence = Confidence::kCertain;
    if (failure.verdict() != Verdict::kWrongAnswer || !examination.tester.problem.interacts())
      return {*crash};
    examination.note(
        "The interactor rejected what it was told, so the crash after that is not the cause.");
  }
  const std::optional<Sanitized>& sanitized = examination.rebuilds->sanitized;
  if (!sanitized || Interruptible::was_interrupted()) return {};
  return find_with_sanitizers(examination, *sanitized);
}

}  // namespace spar
