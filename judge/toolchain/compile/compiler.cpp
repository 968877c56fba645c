#include "toolchain/compile/compiler.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "sandbox/box.hpp"
#include "sandbox/describe_run.hpp"
#include "support/fs/files.hpp"
#include "toolchain/compile/prebuilt.hpp"
#include "toolchain/languages/command_template.hpp"

namespace spar {
namespace {

bool failed_to_link(const Outcome& run) {
  return run.stop == Stop::kNone && !run.succeeded() &&
         contains_any(run.errors, {"collect2", "linker command failed", "invalid linker name",
                                   "cannot specify -static"});
}

/// Fills a folder with links to the files under another, which then cannot be changed through it.
void link_files(const fs::path& originals, const fs::path& folder) {
  if (!is_folder(originals)) return;
  make_folders(folder);
  for (const fs::directory_entry& entry : fs::directory_iterator(originals)) {
    const fs::path copy = folder / entry.path().filename();
    entry.is_directory() ? link_files(entry, copy) : fs::create_symlink(entry, copy);
  }
}

/// Compiles `file` with its precompiled opening in place of its first lines.
Outcome run_after(const Opening& opening, const fs::path& header_folder, const fs::path& file,
                  const Strings& flags, const std::function<Outcome(Strings)>& run_compiler) {
  // The whole file comes back with its time, or a debugger would call it newer than the program.
  const fs::path whole = file.string() + ".whole";
  fs::rename(file, whole);
  write_file(file, opening.rest);
  Strings with_header = flags;
  with_header.insert(with_header.end(), {"-include", header_folder / kOpening});
  Outcome run = run_compiler(with_header);
  fs::rename(whole, file);
  const auto is_quoted = [&](std::size_t line) {
    return contains(run.errors, fmt::format("{}:{}:", file.filename().string(), line));
  };
  return std::ranges::any_of(opening.macro_lines, is_quoted) ? run_compiler(flags) : run;
}

/// A faster way to link may refuse a program that the plain way takes.
Outcome link_any_way(const Linking& linking, const std::function<Outcome(Strings)>& attempt) {
  std::vector<Strings> ways = linking.speedups;
  ways.emplace_back();
  Outcome run;
  for (Strings& way : ways) {
    way.insert(way.end(), linking.runtime.begin(), linking.runtime.end());
    run = attempt(way);
    if (!failed_to_link(run)) return run;
  }
  // The runtime does not suit every flag, such as -m32.
  return contains(run.errors, kRuntime) ? attempt({}) : run;
}

/// Throws a DiskError if the compiler has failed, and its source or a part that it used is gone.
void blame_cache(const Outcome& run, const fs::path& source,
                 std::initializer_list<const std::optional<Cache::Entry>*> parts) {
  if (run.succeeded()) return;
  if (!is_file(source)) throw DiskError("the cache was deleted while the compiler ran", ENOENT);
  for (const std::optional<Cache::Entry>* part : parts) {
    if (part->has_value()) (*part)->require_whole();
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

  const Prebuilt prebuilt{toolchain, confinement, cache, progress};
  Strings flags = source.flags;
  flags.insert(flags.end(), language.variant_flags.begin(), language.variant_flags.end());
  std::vector<fs::path> readable = toolchain.trees;
  const std::optional<Opening> opening = opening_of(source);
  std::optional<Cache::Entry> header;
  if (opening) {
    header = opening->is_usual ? prebuilt.header_unless_first(source.standard_flag())
                               : prebuilt.own_header(*opening, source);
  }
  if (header) readable.push_back(header->folder);
  if (header && opening->is_usual) flags.push_back("-I" + header->folder.string());
  std::optional<Cache::Entry> packages;
  if (!language.precompile.empty() && language.syntax != Syntax::kC) {
    packages = prebuilt.packages();
    readable.push_back(packages->folder);
  }
  const Linking linking = prebuilt.linking();
  if (linking.storage) readable.push_back(linking.storage->folder);
  for (const std::string& folder : source.include_folders) flags.push_back("-I./" + folder);

  progress.working("compiling " + source.name);
  Box box(confinement, Role::kCompiler, readable, cache.workspace(),
          language.role == Role::kScript ? Role::kScript : Role::kCompiler);
  layout.write(source, box.scratch());
  make_folders(box.scratch() / "out");
  if (packages) link_files(packages->folder / kBuildCache, box.scratch() / kBuildCache);
  const Limits limits = compile_limits(source.compile_time.value_or(language.compile_time));
  Strings inputs = source.units;
  inputs.insert(inputs.end(), source.libraries.begin(), source.libraries.end());
  const auto run_compiler = [&](Strings more_flags) {
    more_flags.insert(more_flags.end(), flags.begin(), flags.end());
    Command command = fill_in(language.compile, toolchain,
                              {layout.file_name(), box.scratch() / "out", layout.main_class(),
                               more_flags, limits.memory, inputs});
    command.folder = layout.home();
    return box.run(command, limits);
  };
  const auto attempt = [&](const Strings& more_flags) {
    if (!header || opening->is_usual) return run_compiler(more_flags);
    return run_after(*opening, header->folder, box.scratch() / layout.home() / layout.file_name(),
                     more_flags, run_compiler);
  };

  const Outcome run = link_any_way(linking, attempt);
  blame_host(run, cache.workspace());
  blame_cache(run, box.scratch() / layout.home() / layout.file_name(),
              {&header, &packages, &linking.storage});

  const std::string message =
      replace_all(run.errors, (box.scratch() / layout.home() / "").string(), "");
  if (run.stop != Stop::kNone || (!run.succeeded() && message.empty())) {
    return {false, message,
            fmt::format("The compiler {}.\n", describe(run, limits, Role::kCompiler))};
  }
  if (!run.succeeded()) return {false, message};
  // The filter refuses chmod, by which GNU ld would mark its output as a program.
  for (const fs::path& made : list_folder(box.scratch() / "out")) {
    fs::permissions(made, fs::perms::owner_exec, fs::perm_options::add);
  }
  for (const char* part : {"src", "out"}) fs::rename(box.scratch() / part, build / part);
  return {true, message};
}

}  // namespace spar
