#include "toolchain/compile/opening.hpp"

#include <algorithm>

#include "support/regex.hpp"
#include "toolchain/sources/lexer.hpp"

namespace spar {
namespace {

/// These come with the compiler. Any other header could change without it.
bool is_standard_header(const std::string& name) {
  static const Regex kName(
      "^(bits/(std|ext)c\\+\\+\\.h|ext/[\\w/]+(\\.hpp)?|(imm|x86|emm|nmm)intrin\\.h|unistd\\.h|"
      "c(?<c>assert|ctype|errno|fenv|float|inttypes|limits|locale|math|signal|std(arg|def|int|io|"
      "lib)|"
      "string|time|wchar)|(?&c)\\.h|algorithm|any|array|atomic|bit|bitset|charconv|chrono|compare|"
      "complex|concepts|deque|exception|(forward_)?list|fstream|functional|initializer_list|"
      "iomanip|ios|iosfwd|(i|o|io|s)stream|iterator|limits|locale|(unordered_)?(map|set)|memory|"
      "mutex|new|numbers|numeric|optional|queue|random|ranges|ratio|regex|span|stack|stdexcept|"
      "streambuf|string(_view)?|thread|tuple|type_traits|typeinfo|utility|valarray|variant|vector)"
      "$");
  return kName.is_in(name);
}

enum class Directive { kInclude, kMacro, kOption, kNone, kOther };

struct Line {
  Directive directive;
  std::string header{};
};

/// `code` is the same line without its comments and quoted text.
Line read_line(std::string_view text, std::string_view code, const Source& source) {
  static const Regex kInclude(
      R"(^\s*#\s*include\s*(?=<.*>|\x22.*\x22).(?<name>[\w/.+]+)[>\x22]\s*(//.*)?$)");
  static const Regex kMacro(R"(^\s*#\s*(define|undef)\s)");
  static const Regex kOption(R"(^\s*#\s*pragma\s+GCC\s+(optimize|target)\b)");
  // These are for Microsoft's compiler.
  static const Regex kIgnored(R"(^\s*(#\s*pragma\s+(comment|warning)\b.*)?$)");
  if (trim(text).ends_with('\\')) return {Directive::kOther};
  if (kIgnored.is_in(code)) return {Directive::kNone};
  if (contains_any(text, {"/*", "*/", "R\""})) return {Directive::kOther};
  if (kMacro.is_in(code)) return {Directive::kMacro};
  if (kOption.is_in(code)) return {Directive::kOption};
  const auto found = kInclude.search(text);
  const std::string name = found ? found->at("name") : "";
  const auto is_own = [&](const auto& file) { return ('/' + file.first).ends_with('/' + name); };
  if (!is_standard_header(name) || std::ranges::any_of(source.local_files, is_own))
    return {Directive::kOther};
  return {Directive::kInclude, name};
}

}  // namespace

std::optional<Opening> opening_of(const Source& source) {
  const Language& language = *source.language;
  if (language.syntax != Syntax::kC || language.precompile.empty() || !source.units.empty())
    return std::nullopt;
  const std::string code = code_only(source.text, Syntax::kC);
  std::vector<std::pair<std::string_view, Directive>> lines;
  std::size_t length = 0;
  bool is_first = true;
  for (const std::string_view text : split(source.text, '\n')) {
    const auto start = static_cast<std::size_t>(text.data() - source.text.data());
    const Line line = read_line(text, std::string_view(code).substr(start, text.size()), source);
    if (line.directive == Directive::kOther) break;
    if (is_first && line.header == kEverything) return Opening{.is_usual = true};
    is_first = is_first && line.directive == Directive::kNone;
    lines.emplace_back(text, line.directive);
    if (line.directive == Directive::kInclude) length = lines.size();
  }
  if (length == 0) return std::nullopt;

  Opening opening{.rest = source.text};
  for (std::size_t index = 0; index < length; ++index) {
    const auto [text, directive] = lines[index];
    opening.header.append(directive != Directive::kNone ? text : "") += '\n';
    if (directive == Directive::kMacro) opening.macro_lines.push_back(index + 1);
    // GCC does not restore all of its options from a precompiled header, so they are set again.
    if (directive == Directive::kInclude || directive == Directive::kMacro)
      std::fill_n(opening.rest.begin() + (text.data() - source.text.data()), text.size(), ' ');
  }
  return opening;
}

}  // namespace spar
