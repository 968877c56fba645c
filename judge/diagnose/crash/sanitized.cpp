#include "diagnose/crash/sanitized.hpp"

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

Sanitized::Sanitized(Source source, const JudgeContext& context, Duration time)
    : workspace_(context.cache.workspace()),
      language_(with_sanitizers(*source.language, time * 3 / 2)) {
  source.language = &language_;
  build_ = std::async(std::launch::async, [&context, source = std::move(source)] {
    Progress silent;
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

std::string Sanitized::errors_on(const Fd& input, const Limits& usual, Duration cpu) const {
  // The checks take memory of their own, and the stack must run out before the memory does.
  const Limits limits{cpu, 2 * cpu, Bytes{4 * usual.memory.count} + mebibytes(512), usual.output,
                      usual.memory};
  const Fd output = workspace_.new_file();
  const Command command{
      .environment = {"ASAN_OPTIONS=handle_abort=1:handle_sigill=1:"
                      "alloc_dealloc_mismatch=0:print_legend=0" +
                          kCommonOptions,
                      "UBSAN_OPTIONS=print_stacktrace=1:print_summary=1:report_error_type=1" +
                          kCommonOptions},
      .input = &input,
      .output = &output};
  return build_.get().program->run(command, limits).errors;
}

}  // namespace spar
