#include "diagnose/probe/mark_statements.hpp"

#include <fmt/format.h>

#include <map>

#include "diagnose/source/outline.hpp"

namespace spar {
namespace {

/// Whether a brace opens statements, and not an array's items or a class's members.
bool opens_statements(const Code& code, std::size_t brace) {
  if (code[brace - 1] != ")")
    return code.is(brace - 1, {"else", "do", "try", "->"}) || code.is_name(brace - 1);
  const std::size_t name = code.partner(brace - 1) - 1;
  return code[name - 1] != "new" && code[name] != ">";
}

}  // namespace

std::string with_marked_statements(std::string text) {
  const Code code(text, Syntax::kJava);
  std::map<std::size_t, std::string, std::greater<>> insertions;
  for (const Extent body : function_bodies(code)) {
    for (std::size_t at = body.first + 1; at < body.last; ++at) {
      const bool ends_do = code[at] == "while" && code[code.partner(at - 1) - 1] == "do";
      if (!code.starts_statement(at) || !opens_statements(code, code.enclosing(at)) || ends_do ||
          code.is(at, {"else", "catch", "finally", "case", "default", "super", "{", ";"})) {
        continue;
      }
      const bool needs_braces = code.is_guarded(at);
      insertions[code.offset(at)] +=
          fmt::format("{}SparLines.reach({}); ", needs_braces ? "{ " : "", code.line(at));
      if (needs_braces) insertions[code.offset(code.end_of_statement(at)) + 1].insert(0, " }");
    }
  }
  for (const auto& [offset, added] : insertions) text.insert(offset, added);
  return text;
}

}  // namespace spar
