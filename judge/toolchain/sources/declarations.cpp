#include "toolchain/sources/declarations.hpp"

#include <algorithm>
#include <span>

#include "toolchain/sources/lexer.hpp"

namespace spar {
namespace {

using Words = std::span<const std::string_view>;

bool is_name(std::string_view token) { return is_word(token[0]) && !is_digit(token[0]); }

int nesting_of(std::string_view token, std::string_view openers, std::string_view closers) {
  return contains(openers, token) - contains(closers, token);
}

/// The names that a line declares after its keyword. A receiver may come first, as in Go's
/// `func (p Point) Norm(` and Kotlin's `fun <T> List<T>.norm(`. Several may come, as in `var a, b`.
Strings names_after_keyword(Words rest) {
  Strings names;
  int depth = 0;
  bool awaits_name = true;
  for (const std::string_view token : rest) {
    if (token == "\n" || (depth == 0 && !awaits_name && !contains("<?.,", token))) break;
    depth += nesting_of(token, "(<", ")>");
    if (depth > 0) continue;
    if (token == "." && !names.empty()) names.pop_back();
    if (is_name(token)) names.emplace_back(token);
    if (is_name(token) || token == "." || token == ",") awaits_name = !is_name(token);
  }
  return names;
}

/// The parts of `a.b.C` or `a.b.*` that name folders. A class's name is capitalised, and the last
/// part of an import is never a folder.
std::string package_named_by(Words rest, bool is_import) {
  Strings parts;
  for (const std::string_view token : rest) {
    if (token == "\n" || token == ";" || token == "as") break;
    if (token != "." && token != "static") parts.emplace_back(token);
  }
  if (is_import && !parts.empty()) parts.pop_back();
  while (is_import && !parts.empty() && to_lower(parts.back()[0]) != parts.back()[0]) {
    parts.pop_back();
  }
  return std::ranges::all_of(parts, is_name) ? join(parts, "/") : "";
}

}  // namespace

Declarations declarations_in(std::string_view text) {
  static const Strings kKeywords{"class", "interface", "enum", "record", "object", "typealias",
                                 "type",  "fun",       "func", "val",    "var",    "const"};
  const std::string code = code_only(text, Syntax::kOther);
  const std::vector<std::string_view> tokens = tokenize(code, true);
  Declarations found;
  int depth = 0;
  // Go declares a name on each line of `var ( … )`.
  bool is_in_group = false;
  for (auto token = tokens.begin(); token != tokens.end(); ++token) {
    const Words rest(token + 1, tokens.end());
    if (is_name(*token)) found.used.emplace(*token);
    depth += nesting_of(*token, "({[", ")}]");
    const bool is_keyword = depth == 0 && is_one_of(*token, kKeywords);
    if (is_keyword) is_in_group = *token != "func" && !rest.empty() && rest[0] == "(";
    if (is_in_group ? depth == 1 && *token == "\n" : is_keyword) {
      for (std::string& name : names_after_keyword(rest)) found.declared.insert(std::move(name));
    }
    if (*token == ")" && depth == 0) is_in_group = false;
    if (*token == "package" && depth == 0) found.package = package_named_by(rest, false);
    if (*token == "import") found.imported_packages.push_back(package_named_by(rest, true));
  }
  // As in `enum class` and `const val`.
  for (const std::string& keyword : kKeywords) found.declared.erase(keyword);
  return found;
}

}  // namespace spar
