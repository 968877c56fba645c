#include "diagnose/sanitizer.hpp"

#include "diagnose/crash.hpp"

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

}  // namespace

Sanitized::Sanitized(const Rig& rig, Duration time)
    : rig_(rig), time_(time), language_(with_sanitizers(*rig.source.language, time * 3 / 2)) {
  build_ = std::async(std::launch::async, [this] {
    Progress silent;
    const Workshop& shop = rig_.workshop;
    Source source = rig_.source;
    source.language = &language_;
    return Workshop{shop.languages, shop.cache, shop.confinement, 1, silent, shop.packages}.build(
        source);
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

std::optional<Crash> Sanitized::examine(const Failure& failure) const {
  // The checks take memory of their own, and the stack must run out before the memory does.
  const Bytes memory = rig_.limits.memory;
  // A fault that sends a small run into an endless loop is met at its start.
  const Duration cpu =
      failure.verdict() == Verdict::kTimeLimit ? std::chrono::milliseconds(300) : time_ / 3;
  const Limits limits{cpu, 2 * cpu, Bytes{4 * memory.count} + mebibytes(512), rig_.limits.output,
                      memory};
  const Fd output = rig_.workshop.cache.workspace().new_file();
  const Command command{
      .environment = {"ASAN_OPTIONS=handle_abort=1:handle_sigill=1:"
                      "alloc_dealloc_mismatch=0:print_legend=0" +
                          kCommonOptions,
                      "UBSAN_OPTIONS=print_stacktrace=1:print_summary=1:report_error_type=1" +
                          kCommonOptions},
      .input = &failure.files.input,
      .output = &output};
  auto crash =
      read_sanitizer_report(build_.get().program->run(command, limits).errors, rig_.source);
  // This build's frames are far larger, so its stack can run out where the real one did not.
  const bool had_room = failure.verdict() != Verdict::kMemoryLimit &&
                        failure.attempt.run.stack.count < memory.count / 2 &&
                        failure.attempt.run.memory.count < memory.count / 2;
  return crash && crash->kind == "stack-overflow" && had_room ? std::nullopt : crash;
}

}  // namespace spar
