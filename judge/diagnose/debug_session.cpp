#include "diagnose/debug_session.hpp"

#include <fmt/format.h>

#include "diagnose/probe/probe.hpp"
#include "sandbox/host.hpp"
#include "support/fs/files.hpp"
#include "toolchain/languages/command_template.hpp"

namespace spar {
namespace {

Language for_debugging(const Source& source, const fs::path& file) {
  Language language = *source.language;
  if (language.syntax == Syntax::kPython) {
    put_before(language.run, "{source}", {"-u", "-c", probe_text("debug.py")});
    return language;
  }
  if (language.syntax != Syntax::kC) {
    throw InputError(fmt::format(
        "debug works for C, C++ and Python, and {} is {}. `spar test --verbose` shows what a "
        "program prints to stderr.",
        source.name, language.title));
  }
  // The sanitizers stop it at the fault, and not at some later effect.
  Strings flags = language.sanitizer_flags;
  flags.insert(flags.end(), {"-O0", "-g"});
  if (!contains(file.filename().string(), "=")) {
    flags.push_back(fmt::format("-fdebug-prefix-map={}={}", Layout(source).file_name(),
                                file.filename().string()));
  }
  language.precompile.clear();
  return dynamically_linked(with_flags(std::move(language), flags));
}

Confinement confinement_under_debugger(const JudgeContext& context) {
  if (context.confinement == Confinement::kNone) return Confinement::kNone;
  const auto obstacle = obstacle_to(Confinement::kLandlock, context.cache.workspace());
  if (!obstacle) return Confinement::kLandlock;
  throw JudgeError(fmt::format(
      "only Landlock can confine a program under a debugger, and here spar {}. For code that you "
      "trust, pass --no-sandbox.",
      *obstacle));
}

fs::path find_gdb(const Cache& cache) {
  Language tool;
  tool.title = "debug";
  tool.install = "gdb";
  tool.run = {"gdb"};
  return Toolchain::find(tool, cache).programs.at("gdb");
}

}  // namespace

DebugSession::DebugSession(const Source& source, const fs::path& file, const JudgeContext& context)
    : source_(source),
      file_(fs::absolute(file)),
      context_(context),
      variant_(source, for_debugging(source, file), context, 3 * source.language->compile_time),
      folder_(context.cache.workspace().new_folder()) {}

Strings DebugSession::command(const Fd& input, const Limits& limits) const {
  const std::string& named = source_.named_files.input;
  const fs::path copy = folder_.path() / "scratch" / (named.empty() ? "spar_input" : named);
  make_folders(copy.parent_path());
  write_whole(copy, [&](const Fd& file) { copy_content(input, file); });
  const std::string given = named.empty() ? copy.string() : "/dev/null";

  const Program& program = *variant_.program();
  Command request{.environment = {"ASAN_OPTIONS=abort_on_error=1:print_legend=0:symbolize=0",
                                  "UBSAN_OPTIONS=abort_on_error=1"}};
  if (uses_pdb()) request.arguments = {source_.name, given};
  Limits patient = limits;
  patient.cpu = std::chrono::hours(1);
  Strings confined = program.self_confining_command(
      request, patient, confinement_under_debugger(context_), folder_.path());
  if (uses_pdb()) return confined;

  // gdb has the user's shell read these two lines, and not every shell quotes alike.
  Strings gdb{"/usr/bin/env", "SHELL=/bin/sh", find_gdb(context_.cache), "-quiet"};
  gdb.insert(gdb.end(), {"-iex", "set debuginfod enabled off", "-directory", file_.parent_path()});
  for (const std::string& line : Strings{
           fmt::format("set exec-wrapper {} {}", shell_word(confined[0]), shell_word(confined[1])),
           "set args < " + shell_word(given), "set confirm off",
           "source " + (executable_folder() / "kit/spar_probe/own_frame.py").string(), "start"}) {
    gdb.insert(gdb.end(), {"-ex", line});
  }
  gdb.push_back(program.out_folder() / "program");
  return gdb;
}

std::string DebugSession::advice() const {
  return fmt::format(
      "`c` runs on to a crash, `b 12` stops at line 12, `n` runs one line, `p x` prints x, `{}` "
      "shows the calls, and `q` quits.",
      uses_pdb() ? "w" : "bt");
}

}  // namespace spar
