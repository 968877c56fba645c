#include "toolchain/judge_context.hpp"

#include <fmt/format.h>

#include "sandbox/describe_run.hpp"
#include "support/decode.hpp"
#include "support/fs/files.hpp"
#include "support/hash.hpp"
#include "support/stopwatch.hpp"
#include "support/unicode.hpp"
#include "toolchain/compile/fallback.hpp"
#include "toolchain/compile/prebuilt.hpp"
#include "toolchain/sources/java.hpp"

namespace spar {
namespace {

std::string key_of(const Source& source, const Toolchain& toolchain, Confinement confinement) {
  const Language& language = *source.language;
  // An unconfined compiler could have read anything, so its work is not mixed with the rest.
  Strings parts{"build",
                confinement == Confinement::kNone ? "unconfined" : "confined",
                source.fingerprint(),
                toolchain.stamp,
                language.extensions.front(),
                std::to_string(static_cast<int>(language.syntax)),
                digest(language.compile),
                digest(language.flags),
                digest(language.variant_flags),
                digest(source.standards),
                digest(language.environment),
                source.compile_time ? to_string(*source.compile_time) : "",
                runtime_digest()};
  for (const Strings& flags : language.link_speedups) parts.push_back(digest(flags));
  for (const Fallback& one : language.fallbacks) parts.push_back(one.flag);
  return digest(parts);
}

/// The first errors are the ones that matter.
std::string shortened(std::string_view message) {
  constexpr std::size_t kMostLines = 60;
  constexpr std::size_t kWidest = 400;
  constexpr std::size_t kMostBytes = 6000;
  std::string kept;
  std::size_t count = 0;
  bool in_chain = false;
  for (const std::string_view line : split(message, '\n')) {
    // Of a chain of includes, which can be 200 long, the two ends say enough.
    const bool is_link = line.starts_with("  ") && trim(line).starts_with("from ");
    if (in_chain && is_link && !line.ends_with(':')) continue;
    in_chain = is_link || line.starts_with("In file included from ");
    if (++count > kMostLines || kept.size() > kMostBytes) return kept + "[the rest is left out]\n";
    // A long line of templates says what is wrong at its end.
    kept += without_middle(line, kWidest) + '\n';
  }
  return kept;
}

/// What spar can add to the compiler's own account of an error.
std::string advice_on(const std::string& errors, const Source& source, Packages packages) {
  std::string advice;
  // One who uses another's machine can name no folder there.
  const bool is_users = packages == Packages::kUsers;
  for (const auto& [marker, hint] : source.language->hints) {
    if (contains(errors, marker) && (is_users || !contains(hint, " -I"))) advice += hint + '\n';
  }
  if (!is_users && advice.empty() && source.local_files.empty() &&
      contains(errors, ": No such file"))
    return "This judge takes one file. `spar bundle` copies your own headers into it.\n";
  if (const auto file = source.file_not_in_utf8()) advice += advice_to_save_as_utf8(*file) + '\n';
  if (contains_any(errors, {"reference to `main'", "reference to 'main'", "No class has a method",
                            "`main` function not found", "function main is undeclared",
                            "static `Main' method"})) {
    advice += std::string(kNeedsMain) + '\n';
  }
  for (const std::string& path : source.withheld) {
    if (!contains(errors, path + ':')) continue;
    return advice + fmt::format(
                        "spar did not give {} to the compiler. A source may include its author's "
                        "code, by a relative path or through -I, and no other file.\n",
                        path);
  }
  return advice;
}

Compiler::Result compile_into(const fs::path& folder, const Compiler& compiler,
                              const Source& source, const Layout& layout) {
  Compiler::Result result =
      compile_with_fallbacks(compiler, source.without_spare_units(), layout, folder);
  if (!result.succeeded && !source.spare_units.empty()) {
    result = compile_with_fallbacks(compiler, source.with_spare_units(), layout, folder);
  }
  if (result.succeeded && source.language->syntax == Syntax::kJava &&
      !can_start(find_java_names(source.text), folder / "out")) {
    return {false,
            fmt::format("No class has a method `public static void main(String[] args)`.{}\n",
                        layout.main_class().empty() ? "" : " Any other main needs Java 25.")};
  }
  return result;
}

std::shared_ptr<const Cache::Entry> outside_cache(Cache::Draft draft) {
  struct Owner {
    Cache::Entry entry;
    Cache::Draft draft;
  };
  const auto owner = std::make_shared<Owner>(Owner{{draft.folder(), {}}, std::move(draft)});
  return {owner, &owner->entry};
}

Build build_unchecked(const JudgeContext& context, const Source& source, Keeping keeping) {
  const Stopwatch clock;
  const Cache& cache = context.cache;
  const Toolchain toolchain = Toolchain::find(*source.language, cache, context.packages);
  const Layout layout(source);
  const auto shown = [&](const std::string& message) {
    return printable(layout.restore_names(message, cache.workspace().path()));
  };

  const std::string key = key_of(source, toolchain, context.confinement);
  std::optional<Cache::Entry> entry = cache.find(key);
  Build build{.cached = entry && dependencies_are_unchanged(entry->folder)};
  std::shared_ptr<const Cache::Entry> storage;
  if (!build.cached) {
    if (entry) cache.discard(*entry);
    Cache::Draft draft(cache.workspace());
    const Compiler compiler{toolchain, context.confinement, cache, context.progress};
    const Compiler::Result result = compile_into(draft.folder(), compiler, source, layout);
    draft.require_whole();
    if (!result.succeeded) {
      const std::string errors = shortened(result.message);
      return {
          .message = shown(errors + result.ending + advice_on(errors, source, context.packages)),
          .whole_message = shown(result.message)};
    }
    write_file(draft.folder() / "message", result.message);
    if (keeping == Keeping::kNotKept) {
      storage = outside_cache(std::move(draft));
    } else {
      record_dependencies(draft.folder());
      entry = cache.store(key, std::move(draft));
    }
  }
  if (!storage) storage = std::make_shared<const Cache::Entry>(std::move(*entry));
  const std::string warnings = read_file(storage->folder / "message");
  build.message = shown(shortened(warnings));
  build.whole_message = shown(warnings);
  build.program = std::make_unique<Program>(source, toolchain, layout, std::move(storage),
                                            context.confinement, cache.workspace());
  build.time = clock.elapsed();
  return build;
}

void prebuild(const JudgeContext& context, const Source& source,
              const std::function<void(const Prebuilt&)>& work) {
  try {
    const Toolchain toolchain = Toolchain::find(*source.language, context.cache, context.packages);
    work({toolchain, context.confinement, context.cache, context.progress});
  } catch (const JudgeError&) {
    return;  // The build itself will meet the fault, and report it.
  }
}

}  // namespace

Build JudgeContext::build(const Source& source, Keeping keeping) const {
  Build result = build_unchecked(*this, source, keeping);
  if (!result.program) require_working(*source.language);
  return result;
}

void JudgeContext::expect_edits(const Source& source) const {
  const std::optional<Opening> opening = opening_of(source);
  if (!opening || opening->is_usual) return;
  prebuild(*this, source, [&](const Prebuilt& prebuilt) {
    if (prebuilt.has_seen_before(*opening, source)) prebuilt.precompile(*opening, source);
  });
}

void JudgeContext::precompile_opening(const Source& source) const {
  const std::optional<Opening> opening = opening_of(source);
  if (!opening) return;
  prebuild(*this, source, [&](const Prebuilt& prebuilt) {
    if (!opening->is_usual) return prebuilt.precompile(*opening, source);
    prebuilt.header(source.standard_flag());
  });
}

void JudgeContext::expect_more_builds(const Source& source) const {
  if (has_usual_opening(source)) precompile_opening(source);
}

JudgeContext JudgeContext::quietly() const {
  static Progress silent;
  return {languages, cache, confinement, jobs, silent, packages};
}

std::unique_ptr<Program> JudgeContext::build_helper(const Source& source) const {
  Build result = build(source);
  if (result.program) return std::move(result.program);
  throw JudgeError(fmt::format("{} does not compile:\n{}", source.name, trim(result.message)));
}

void JudgeContext::require_working(const Language& language) const {
  if (language.probe.empty()) return;
  const Build probe =
      build_unchecked(*this, {&language, "a test program", language.probe}, Keeping::kInCache);
  std::string fault = "does not compile:\n" + std::string(trim(probe.message));
  if (probe.program) {
    const Outcome run = probe.program->run({}, kHelperLimits);
    if (run.succeeded()) return;
    fault = describe_with_errors(run, kHelperLimits);
  }
  throw JudgeError(fmt::format(
      "{} does not work here, whatever the source. Check its installation and the config file. A "
      "correct program {}",
      language.title, fault));
}

}  // namespace spar
