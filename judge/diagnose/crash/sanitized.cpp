#include "diagnose/crash/sanitized.hpp"

#include "diagnose/crash/crash_report.hpp"

namespace spar {
namespace {

const std::string kCommonOptions = ":stack_trace_format='  at %f (%s:%l)':color=never";

Language with_sanitizers(Language language) {
  Strings flags = language.sanitizer_flags;
  // A run goes on after a fault, since the first may be harmless and hide the cause.
  flags.emplace_back("-fsanitize-recover=all");
  // A header of their own would cost more time to precompile than an explanation has.
  language.precompile.clear();
  return dynamically_linked(with_flags(std::move(language), flags));
}

}  // namespace

Sanitized::Sanitized(const Source& source, const JudgeContext& context, Duration time)
    : source_(source),
      workspace_(context.cache.workspace()),
      variant_(source, with_sanitizers(*source.language), context, time * 3 / 2) {
  variant_.start();
}

std::optional<std::string> Sanitized::obstacle() const {
  const Build& build = variant_.build();
  if (build.program) return std::nullopt;
  if (contains(build.message, "time limit")) {
    return "Time ran out for the build with sanitizers, which would have named the line.";
  }
  const auto lines = split(build.message, '\n');
  return "The build with sanitizers failed: " + std::string(lines.empty() ? "" : lines.front());
}

Findings Sanitized::faults_on(const Fd& input, const Limits& usual, Duration cpu) const {
  // The checks take memory of their own, and the stack must run out before the memory does.
  const Limits limits{cpu, 2 * cpu, Bytes{4 * usual.memory.count} + mebibytes(512), usual.output,
                      usual.memory};
  const Fd output = workspace_.new_file();
  const Command command{
      .environment = {"ASAN_OPTIONS=handle_abort=1:handle_sigill=1:halt_on_error=0:"
                      "alloc_dealloc_mismatch=0:print_legend=0" +
                          kCommonOptions,
                      "UBSAN_OPTIONS=print_stacktrace=1:print_summary=1:report_error_type=1" +
                          kCommonOptions},
      .input = &input,
      .output = &output};
  return read_sanitizer_reports(variant_.program()->run(command, limits).errors, source_);
}

}  // namespace spar
