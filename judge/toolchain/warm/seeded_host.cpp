#include "toolchain/warm/seeded_host.hpp"

#include <fcntl.h>

#include "support/fs/files.hpp"
#include "toolchain/compile/prebuilt.hpp"

namespace spar {

SeededHost::SeededHost(const Source& source, const JudgeContext& context)
    : language_(*source.language) {
  const Language& language = *source.language;
  // Each process of a script would be given the same numbers. The JVM's own threads read the clock,
  // so a run could not be repeated anyway.
  if (language.role != Role::kProgram || fs::path(language.run.front()).filename() == "java")
    return;
  try {
    const Toolchain c = Toolchain::find(context.languages.named("c"), context.cache);
    storage_ = Prebuilt{c, context.confinement, context.cache, context.progress}.shared_library(
        read_file(executable_folder() / "kit/spar_warm/seeded_host.c"));
  } catch (const MissingTool&) {
    return;
  }
  library_ = try_open(storage_->folder / kSharedLibrary, O_RDONLY);
  // Only a shared library's functions can be replaced. But loading C++'s takes longer than a
  // generator runs, so that is done only for the one function of it that is replaced.
  const bool needs_shared_cpp = source.mentions_any({"random_device"});
  for (Strings& flags : language_.link_speedups) {
    if (std::erase(flags, "-static") == 0 || needs_shared_cpp) continue;
    flags.insert(flags.end(), {"-static-libstdc++", "-static-libgcc"});
  }
}

void SeededHost::add_to(Command& command, std::uint64_t seed) const {
  command.environment.push_back("SPAR_SEED=" + std::to_string(seed));
  if (!library_) return;
  command.environment.push_back("LD_PRELOAD=" + attachment_path(command.attachments.size()));
  command.attachments.push_back(&library_);
  // The user's flags may ask for this sanitizer, which by default must be loaded first.
  command.environment.emplace_back("ASAN_OPTIONS=verify_asan_link_order=0");
}

}  // namespace spar
