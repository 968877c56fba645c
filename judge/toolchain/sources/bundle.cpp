#include "toolchain/sources/source.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "support/error.hpp"
#include "support/hash.hpp"
#include "toolchain/sources/lexer.hpp"
#include "toolchain/sources/mentions.hpp"

namespace spar {
namespace {

/// As deep as GCC goes.
constexpr int kDeepestInclude = 200;

struct CodeLine {
  std::string_view text;
  /// Without comments and quoted text.
  std::string code;
  /// "include" for an #include, and what follows it. Empty if the line is no directive.
  std::string directive{};
  std::string operand{};

  bool opens_condition() const { return directive.starts_with("if"); }
  bool is_pragma_once() const { return directive == "pragma" && operand == "once"; }
};

std::vector<CodeLine> code_lines(std::string_view text) {
  const std::string code = code_only(text, Syntax::kC);
  std::vector<CodeLine> lines;
  std::size_t start = 0;
  for (const std::string_view whole : split(text, '\n')) {
    const bool is_continued = !lines.empty() && lines.back().text.ends_with('\\');
    CodeLine& line = lines.emplace_back(CodeLine{whole, code.substr(start, whole.size())});
    start += whole.size() + 1;
    if (is_continued || !trim(line.code).starts_with('#')) continue;
    const std::string_view rest = trim(trim(line.code).substr(1));
    line.directive = {rest.begin(), std::find_if_not(rest.begin(), rest.end(), is_word)};
    line.operand = trim(rest.substr(line.directive.size()));
  }
  return lines;
}

/// The macro of an #ifndef and #define that hold all of a header. Empty if it has no such guard.
std::string guard_of(std::vector<CodeLine> lines) {
  std::erase_if(
      lines, [](const CodeLine& line) { return trim(line.code).empty() || line.is_pragma_once(); });
  if (lines.size() < 3 || lines[0].directive != "ifndef" || lines[1].directive != "define")
    return "";
  if (lines[0].operand != lines[1].operand.substr(0, lines[1].operand.find(' '))) return "";
  int depth = 0;
  for (const CodeLine& line : lines) {
    depth += line.opens_condition() - (line.directive == "endif");
    const bool has_other_branch = depth == 1 && line.directive.starts_with("el");
    if (has_other_branch || (depth == 0) != (&line == &lines.back())) return "";
  }
  return lines[0].operand;
}

class Bundler {
 public:
  Bundler(const Source& source, Progress& progress) : source_(source), progress_(progress) {}

  std::string run() {
    add({source_.name, code_lines(source_.text)}, true, 0);
    return std::move(text_);
  }

 private:
  struct File {
    fs::path path;
    std::vector<CodeLine> lines;
    bool has_guard = false;
  };

  /// `is_certain` says that the compiler reads the file here, whatever macros are defined.
  void add(const File& file, bool is_certain, int depth) {
    int conditions = file.has_guard ? -1 : 0;
    for (const CodeLine& line : file.lines) {
      conditions += line.opens_condition() - (line.directive == "endif");
      if (line.directive == "undef") defined_.erase(line.operand);
      if (line.is_pragma_once()) {
        put_comment(line.text.substr(0, line.code.find('#')));
        put_comment(line.text.substr(line.code.rfind("once") + 4));
      } else if (is_one_of(line.directive, {"if", "elif"})) {
        text_ += with_headers_known(line.text, file.path) + '\n';
      } else if (line.directive != "include" ||
                 !include(line, file.path, is_certain && conditions == 0, depth)) {
        text_.append(line.text) += '\n';
      }
    }
  }

  /// Where the bundle goes, a header that it holds is no longer a file.
  std::string with_headers_known(std::string_view condition, const fs::path& from) const {
    return fill_placeholders(condition, "__has_include(", ")", [&](const std::string& operand) {
      const std::vector<Mention> named = included_files("#include " + operand);
      return !named.empty() && find(named[0], from) ? std::optional<std::string>("1")
                                                    : std::nullopt;
    });
  }

  /// Returns false if the line has to stay.
  bool include(const CodeLine& line, const fs::path& from, bool is_certain, int depth) {
    const std::size_t start = line.code.find('#');
    const std::vector<Mention> mentions = included_files(line.text.substr(start));
    const bool is_by_macro = mentions.empty() || (!line.operand.empty() && line.operand[0] != '<');
    const std::optional<fs::path> path = is_by_macro ? std::nullopt : find(mentions[0], from);
    if (!path) {
      if (is_certain &&
          (is_by_macro || (mentions[0].looks_beside && mentions[0].path != "bits/stdc++.h"))) {
        progress_.warn(fmt::format("this stays as it is in {}, since it names no local header: {}",
                                   from.string(), trim(line.text)));
      }
      return false;
    }
    const std::size_t open = line.text.find_first_of("\"<", start);
    put_comment(line.text.substr(0, start));
    add_header(*path, is_certain, depth + 1);
    put_comment(line.text.substr(open + mentions[0].path.size() + 2));
    return true;
  }

  void add_header(const fs::path& path, bool is_certain, int depth) {
    const std::string& content = source_.local_files.at(path);
    File file{path, code_lines(content)};
    const std::string guard = guard_of(file.lines);
    file.has_guard = !guard.empty();
    const bool is_once = std::any_of(file.lines.begin(), file.lines.end(),
                                     [](const CodeLine& line) { return line.is_pragma_once(); });
    // GCC, too, takes two copies of a header for one.
    const std::string mark = file.has_guard ? guard : "SPAR_ONCE_" + digest({content}).substr(0, 8);
    const bool is_single = is_once || file.has_guard;
    if (is_single && !defined_.insert(mark).second) return;
    if (depth > kDeepestInclude || text_.size() > Source::kLocalSizeLimit.count) {
      throw InputError(
          fmt::format("{} is included over and over. Give it #pragma once, or an include guard.",
                      path.string()));
    }

    const bool needs_guard =
        is_once && !file.has_guard && (!is_certain || doubtful_.contains(mark));
    text_ += fmt::format("// From {}\n", path.filename().string());
    if (needs_guard) text_ += fmt::format("#ifndef {0}\n#define {0}\n", mark);
    add(file, is_certain, depth);
    if (needs_guard) text_ += "#endif\n";
    text_ += fmt::format("// End of {}\n", path.filename().string());
    // The compiler may have skipped this copy, so a later include needs one of its own.
    if (!is_certain) doubtful_.insert(defined_.extract(mark));
  }

  std::optional<fs::path> find(const Mention& mention, const fs::path& from) const {
    Strings folders = source_.include_folders;
    if (mention.looks_beside) folders.insert(folders.begin(), from.parent_path());
    for (const fs::path folder : folders) {
      fs::path path = (folder / mention.path).lexically_normal();
      if (source_.local_files.contains(path)) return path;
    }
    return std::nullopt;
  }

  /// A comment may run into a directive's line, or on from it, so it cannot go with the directive.
  void put_comment(std::string_view comment) {
    if (!trim(comment).empty()) text_.append(trim(comment)) += '\n';
  }

  const Source& source_;
  Progress& progress_;
  std::string text_;
  /// The guards that are sure to be defined at this point, and those that may be.
  std::set<std::string> defined_;
  std::set<std::string> doubtful_;
};

}  // namespace

std::string bundle(const Source& source, Progress& progress) {
  if (source.language->syntax == Syntax::kC) return Bundler(source, progress).run();
  if (source.local_files.empty()) return source.text;
  throw InputError(fmt::format("{} imports {}, but only the headers of C and C++ can be inlined",
                               source.name, source.local_files.begin()->first));
}

}  // namespace spar
