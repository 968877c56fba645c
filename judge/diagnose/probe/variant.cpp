#include "diagnose/probe/variant.hpp"

#include <algorithm>

#include "toolchain/compile/opening.hpp"

namespace spar {

Variant::Variant(Source source, Language language, const JudgeContext& context, Duration time,
                 Keeping keeping)
    : language_(std::move(language)),
      source_(std::move(source)),
      context_(context),
      keeping_(keeping) {
  language_.probe.clear();
  language_.compile_time = time;
  source_.language = &language_;
  source_.compile_time.reset();
}

void Variant::start() const {
  const std::lock_guard lock(mutex_);
  if (build_.valid()) return;
  build_ = std::async(std::launch::async,
                      [this] { return context_.quietly().build(source_, keeping_); });
}

const Build& Variant::build() const {
  start();
  return build_.get();
}

std::unique_ptr<Program> Variant::through(const Strings& command,
                                          const std::string& package) const {
  const Program& built = *program();
  const std::lock_guard lock(mutex_);
  Language& tool = tools_.emplace_back();
  tool.title = "Naming the line";
  tool.install = package;
  tool.run = command;
  tool.role = Role::kUnderTool;
  return built.through(Toolchain::find(tool, context_.cache), source_);
}

Language with_flags(Language language, const Strings& flags) {
  language.variant_flags.insert(language.variant_flags.end(), flags.begin(), flags.end());
  return language;
}

Language unoptimised(const Source& source) {
  if (!has_usual_opening(source)) return with_flags(*source.language, {"-O0"});
  // The header was precompiled with these macros, and is used only if they are the same.
  return with_flags(*source.language, {"-O0", "-D__OPTIMIZE__", "-U__NO_INLINE__"});
}

Language dynamically_linked(Language language) {
  for (Strings& way : language.link_speedups) std::erase(way, "-static");
  return language;
}

}  // namespace spar
