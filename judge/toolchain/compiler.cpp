#include "toolchain/compiler.hpp"

#include <fcntl.h>
#include <fmt/format.h>

#include <algorithm>
#include <csignal>

#include "sandbox/box.hpp"
#include "sandbox/describe.hpp"
#include "support/files.hpp"
#include "support/hash.hpp"
#include "support/unicode.hpp"
#include "toolchain/lexer.hpp"
#include "toolchain/recipe.hpp"

namespace spar {
namespace {

constexpr std::string_view kEverything = "bits/stdc++.h";

Limits compile_limits(const Language& language) {
  return {language.compile_time, 2 * language.compile_time, mebibytes(2048), {}};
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

bool failed_to_link(const Outcome& run) {
  return run.stop == Stop::kNone && !run.succeeded() &&
         contains_any(run.errors, {"collect2", "linker command failed", "invalid linker name",
                                   "cannot specify -static"});
}

/// JudgeError if a compiler failed for want of what the host should have had.
void blame_host(const Outcome& run, const Workspace& workspace) {
  if (run.succeeded()) return;
  const bool was_killed =
      run.signal == SIGKILL || contains(run.errors, ": fatal error: Killed signal terminated");
  if (run.stop == Stop::kNone && was_killed) {
    throw JudgeError("the compiler was killed within its limits. Is this machine out of memory?");
  }
  // A source can print the same words with #error, so the disk itself has to agree.
  for (const int code : {ENOSPC, EDQUOT}) {
    if (contains(run.errors, errno_text(code)) &&
        posix_fallocate(workspace.new_file().get(), 0, 256 << 20) == code) {
      fail_to("compile in " + workspace.path().string(), code);
    }
  }
}

}  // namespace

Compiler::Result Compiler::compile(const Source& source, const Layout& layout,
                                   const fs::path& build) const {
  const Language& language = *source.language;
  if (language.compile.empty()) {
    layout.write(source, build);
    return {true};
  }

  Strings flags;
  std::vector<fs::path> readable = toolchain.trees;
  std::optional<Cache::Entry> header;
  if (!language.precompile.empty() && may_use_precompiled_header(source)) {
    header = precompiled_header();
    readable.push_back(header->folder);
    flags.push_back("-I" + header->folder.string());
  }
  for (const std::string& folder : source.include_folders) flags.push_back("-I./" + folder);

  progress.working("compiling " + source.name);
  Box box(confinement, Role::kCompiler, readable, cache.workspace(),
          language.role == Role::kScript ? Role::kScript : Role::kCompiler);
  layout.write(source, box.scratch());
  make_folders(box.scratch() / "out");
  const Limits limits = compile_limits(language);
  const auto attempt = [&](Strings more_flags) {
    more_flags.insert(more_flags.end(), flags.begin(), flags.end());
    Command command = fill_in(language.compile, toolchain,
                              {layout.file_name(), box.scratch() / "out", layout.main_class(),
                               more_flags, limits.memory, source.units});
    command.folder = layout.home();
    return box.run(command, limits);
  };

  // The faster ways to link may be missing here, or may refuse a program that the plain way takes.
  std::vector<Strings> ways = language.link_speedups;
  ways.emplace_back();
  Outcome run;
  for (const Strings& way : ways) {
    run = attempt(way);
    if (!failed_to_link(run)) break;
  }
  blame_host(run, cache.workspace());

  std::string message =
      shortened(replace_all(run.errors, (box.scratch() / layout.home() / "").string(), ""));
  if (!run.succeeded()) {
    if (run.stop != Stop::kNone || message.empty()) {
      message += fmt::format("The compiler {}.\n", describe(run, limits, Role::kCompiler));
    }
    return {false, message};
  }
  // The filter refuses chmod, by which GNU ld would mark its output as a program.
  for (const fs::path& made : list_folder(box.scratch() / "out")) {
    fs::permissions(made, fs::perms::owner_exec, fs::perm_options::add);
  }
  for (const char* part : {"src", "out"}) fs::rename(box.scratch() / part, build / part);
  return {true, message};
}

Cache::Entry Compiler::precompiled_header() const {
  const Language& language = *toolchain.language;
  const std::string key =
      digest({"header", toolchain.stamp, digest(language.precompile), digest(language.flags)});
  return cache.obtain(key, [&](const fs::path& folder) {
    progress.working(fmt::format("precompiling <{}>, once", kEverything));
    Box box(confinement, Role::kCompiler, toolchain.trees, cache.workspace());
    const fs::path made = box.scratch() / "header.gch";
    write_file(box.scratch() / "header.h", fmt::format("#include <{}>\n", kEverything));
    const Limits limits = compile_limits(language);
    const Command command = fill_in(language.precompile, toolchain,
                                    {.source = "header.h", .out = made, .memory = limits.memory});
    const Outcome run = box.run(command, limits);
    blame_host(run, cache.workspace());
    if (!run.succeeded()) return;
    make_folders(folder / "bits");
    fs::rename(made, folder / fmt::format("{}.gch", kEverything));
  });
}

bool may_use_precompiled_header(const Source& source) {
  if (!source.units.empty()) return false;

  // Whatever comes before the include may change what the header declares.
  std::string code = code_only(source.text, Syntax::kC);
  std::erase_if(code, is_space);
  if (!code.starts_with(fmt::format("#include<{}>", kEverything))) return false;

  // Its templates are compiled last, under whatever options are then in force, and GCC does not
  // promise to restore those from a precompiled header.
  const auto changes_options = [](const std::string& text) {
    return contains(to_lower(text), "pragma") && contains_any(text, {"optimize", "target"});
  };
  return !changes_options(source.text) &&
         std::none_of(source.local_files.begin(), source.local_files.end(), [&](const auto& file) {
           return file.first.ends_with(kEverything) || changes_options(file.second);
         });
}

}  // namespace spar
