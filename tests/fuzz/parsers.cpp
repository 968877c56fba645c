// A libFuzzer target for the parsers and comparers. The first byte of an input chooses one.

#include <array>
#include <cstdint>
#include <cstdlib>

#include "cli/terminal/markdown.hpp"
#include "grading/check/mismatch.hpp"
#include "grading/interact/relay.hpp"
#include "problem/formats/cph.hpp"
#include "problem/formats/folder_format.hpp"
#include "problem/formats/icpc/parts.hpp"
#include "problem/formats/loaders.hpp"
#include "problem/label.hpp"
#include "problem/statement/statement.hpp"
#include "study/mutants.hpp"
#include "support/decode.hpp"
#include "support/error.hpp"
#include "support/fs/files.hpp"
#include "support/fs/workspace.hpp"
#include "support/unicode.hpp"
#include "toolchain/compile/diagnostics.hpp"
#include "toolchain/sources/java.hpp"
#include "toolchain/sources/mentions.hpp"
#include "toolchain/sources/source.hpp"

namespace spar {
namespace {

void require(bool holds) {
  if (!holds) std::abort();
}

Fd file_of(const std::string& content) {
  static const Workspace workspace(fs::temp_directory_path() / "spar-fuzz");
  return workspace.new_file(content);
}

/// The parts before and after the first bar.
std::pair<std::string, std::string> halves_of(const std::string& text) {
  const std::size_t bar = std::min(text.find('|'), text.size());
  return {text.substr(0, bar), text.substr(std::min(bar + 1, text.size()))};
}

void try_comparison(const std::string& text) {
  const auto [flags, rest] = halves_of(text);
  const auto [answer, output] = halves_of(rest);
  const auto words = split(flags, ' ');
  const Comparison rules =
      Comparison::named(flags).value_or(Comparison{.tolerance = Tolerance::either(0.5)});
  const auto mismatch = compare(file_of(answer), file_of(output), rules);
  require(!mismatch || printable(mismatch->message) == mismatch->message);
  compare(file_of(answer), file_of(output),
          package::comparison_for({words.begin(), words.end()}, ""));
}

void try_settings(const std::string& text) {
  Setting::parse_yaml(text, "").allow_only({"a"});
  Setting::parse(text, "").allow_only({});
}

void try_markup(const std::string& text) {
  text.starts_with('<') ? Setting::parse_xml(text, "") : Setting::parse_toml(text, "");
}

/// A short random text is seldom a package, so the input changes a good one. Its first two bytes
/// choose the file and the place, and the rest takes the place of up to 15 bytes, as the third
/// says.
void try_loaders(const std::string& text) {
  static const fs::path packages = [] {
    static const Workspace workspace(fs::temp_directory_path() / "spar-fuzz");
    fs::copy(SPAR_FUZZ_PACKAGES, workspace.path() / "packages", fs::copy_options::recursive);
    return workspace.path() / "packages";
  }();
  constexpr std::array kFiles{"polygon/problem.xml",
                              "library_checker/info.toml",
                              "bapctools/generators/generators.yaml",
                              "domjudge/domjudge-problem.ini",
                              "cms/task.yaml",
                              "cms/gen/GEN",
                              "hydro/config.yaml",
                              "dmoj/init.yml",
                              "cph/a.py_0.prob"};
  if (text.size() < 3) return;
  const auto byte = [&](std::size_t at) -> std::size_t {
    return static_cast<unsigned char>(text[at]);
  };
  const fs::path name = kFiles.at(byte(0) % kFiles.size());
  const std::string good = read_file(SPAR_FUZZ_PACKAGES / name);
  const std::size_t start = good.size() * byte(1) / 256;
  write_file(packages / name, std::string(good).replace(start, byte(2) % 16, text.substr(3)));
  const std::shared_ptr<void> restore(nullptr, [&](void*) { write_file(packages / name, good); });
  static const Cache cache(packages / "cache", mebibytes(16));
  name.extension() == ".prob"
      ? load_cph_file(packages / name)
      : load_problem(packages / *name.begin(), {false, []() -> const Cache& { return cache; }});
}

void try_names(const std::string& text) {
  const auto [pattern, path] = halves_of(text);
  read_case_path(path);
  matches_glob(pattern.substr(0, 64), path.substr(0, 64));
}

void try_text(const std::string& text) {
  decode(file_of(text), [](std::string_view) {});
  Transcript transcript;
  transcript.add('>', text);
  require(is_utf8(transcript.text()));
}

void try_source(const std::string& text) {
  find_java_names(text);
  included_files(text);
  imported_files(text);
  Language language;
  language.syntax = Syntax::kC;
  require(!diagnostics_in("a:1:" + text, true, {&language, "a", text}).empty());
  for (const Edit& edit : slips_in(text)) require(edit.applied_to(text) != text);
}

void try_bundle(const std::string& text) {
  const auto [main, header] = halves_of(text);
  Language language;
  language.syntax = Syntax::kC;
  Progress silent;
  bundle({&language, "main", main + "\n#include <h>\n", {{"h", header}}, {""}}, silent);
}

void try_markdown(const std::string& text) {
  require(is_utf8(cli::rendered_markdown(text, cli::Console::plain(40))));
  markdown_from_tex(text);
  markdown_from_tex("\\begin{tabular}{c}" + text);
}

}  // namespace
}  // namespace spar

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace spar;
  constexpr std::array kTargets{try_comparison, try_settings, try_names,  try_text,   try_source,
                                try_bundle,     try_markdown, try_markup, try_loaders};
  if (size == 0) return 0;
  try {
    kTargets.at(data[0] % kTargets.size())({data + 1, data + size});
  } catch (const InputError&) {
    // A refusal is a right answer.
  }
  return 0;
}
