#include "study/mutants.hpp"

#include <fmt/format.h>

#include <sstream>

#include "support/fs/files.hpp"
#include "toolchain/compile/compiler.hpp"

namespace spar {
namespace {

std::string assembly_of(Source source, const JudgeContext& context) {
  Language language = *source.language;
  language.flags.insert(language.flags.end(), {"-S", "-O0", "-g1"});
  language.precompile.clear();
  source.language = &language;
  const Toolchain toolchain = Toolchain::find(language, context.cache);
  const TempFolder build = context.cache.workspace().new_folder();
  const Compiler compiler{toolchain, context.confinement, context.cache, context.progress};
  const Compiler::Result result = compiler.compile(source, Layout(source), build.path());
  if (result.succeeded) return read_file(build.path() / "out/program");
  throw JudgeError(fmt::format("cannot tell which lines {} uses: {}", source.name,
                               result.message + result.ending));
}

}  // namespace

std::map<std::string, std::set<std::size_t>> lines_in_use(const Source& source,
                                                          const JudgeContext& context) {
  std::map<std::string, std::set<std::size_t>> lines;
  if (source.local_files.empty()) return lines;
  const std::string assembly = assembly_of(source, context);
  std::map<std::size_t, std::string> headers;
  for (const std::string_view row : split(assembly, '\n')) {
    if (!row.starts_with("\t.loc") && !row.starts_with("\t.file")) continue;
    // They read `.file 2 "../kmp.hpp"`, where Clang puts a folder first, and `.loc 2 41 3`.
    std::istringstream words{std::string(row)};
    std::string directive;
    std::size_t file = 0;
    std::size_t line = 0;
    words >> directive >> file;
    if (directive == ".file") {
      for (fs::path path; words >> path;) {
        const std::string name = path.lexically_normal();
        if (source.local_files.contains(name)) headers[file] = name;
      }
    } else if (words >> line && headers.contains(file)) {
      lines[headers[file]].insert(line);
    }
  }
  return lines;
}

}  // namespace spar
