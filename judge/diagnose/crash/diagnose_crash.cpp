#include <future>

#include "diagnose/crash/crash_report.hpp"
#include "diagnose/deadline.hpp"

namespace spar {
namespace {

const std::string kCommonOptions = ":stack_trace_format='  at %s:%l':color=never";

Language with_sanitizers(Language language, Duration time) {
  Strings& flags = language.flags;
  flags.insert(flags.end(), language.sanitizer_flags.begin(), language.sanitizer_flags.end());
  // The sanitizers cannot be linked statically, and a header of their own would cost more time to
  // precompile than an explanation has.
  for (Strings& way : language.link_speedups) std::erase(way, "-static");
  language.precompile.clear();
  language.probe.clear();
  language.compile_time = time;
  return language;
}

/// The solution rebuilt with checks for undefined behaviour. It compiles in the background.
class Sanitized {
 public:
  /// The compiler, and each run, may use about `time`.
  Sanitized(const SolutionTester& tester, Duration time);

  /// Why there is no such build, as a sentence. Nothing if there is one.
  std::optional<std::string> obstacle() const;

  /// The first fault that the checks find in a run on the failure's input.
  std::optional<Finding> examine(const Failure& failure) const;

 private:
  const SolutionTester& tester_;
  Duration time_;
  Language language_;
  std::shared_future<Build> build_;
};

Sanitized::Sanitized(const SolutionTester& tester, Duration time)
    : tester_(tester),
      time_(time),
      language_(with_sanitizers(*tester.source.language, time * 3 / 2)) {
  build_ = std::async(std::launch::async, [this] {
    Progress silent;
    const JudgeContext& context = tester_.context;
    Source source = tester_.source;
    source.language = &language_;
    return JudgeContext{context.languages, context.cache, context.confinement, 1, silent,
                        context.packages}
        .build(source);
  });
}

std::optional<std::string> Sanitized::obstacle() const {
  const Build& build = build_.get();
  if (build.program) return std::nullopt;
  if (contains(build.message, "time limit")) {
    return "Time ran out for the build with sanitizers, which would have named the line.";
  }
  const auto lines = split(build.message, '\n');
  return "The build with sanitizers failed: " + std::string(lines.empty() ? "" : lines.front());
}

std::optional<Finding> Sanitized::examine(const Failure& failure) const {
  // The checks take memory of their own, and the stack must run out before the memory does.
  const Bytes memory = tester_.limits.memory;
  // A fault that sends a small run into an endless loop is met at its start.
  const Duration cpu =
      failure.verdict() == Verdict::kTimeLimit ? std::chrono::milliseconds(300) : time_ / 3;
  const Limits limits{cpu, 2 * cpu, Bytes{4 * memory.count} + mebibytes(512), tester_.limits.output,
                      memory};
  const Fd output = tester_.context.cache.workspace().new_file();
  const Command command{
      .environment = {"ASAN_OPTIONS=handle_abort=1:handle_sigill=1:"
                      "alloc_dealloc_mismatch=0:print_legend=0" +
                          kCommonOptions,
                      "UBSAN_OPTIONS=print_stacktrace=1:print_summary=1:report_error_type=1" +
                          kCommonOptions},
      .input = &failure.files.input,
      .output = &output};
  auto crash =
      read_sanitizer_report(build_.get().program->run(command, limits).errors, tester_.source);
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
  const auto sanitized = can_sanitize ? std::make_shared<Sanitized>(tester, budget) : nullptr;
  return [&tester, sanitized](const Failure& failure, Explanation& explanation) {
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
        crash = sanitized->examine(failure);
      }
    }
    if (crash) explanation.findings.push_back(*crash);
  };
}

}  // namespace spar
