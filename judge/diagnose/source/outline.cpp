#include "diagnose/source/outline.hpp"

#include "support/regex.hpp"

namespace spar {
namespace {

/// The names of the macros whose definition holds a pattern.
Strings macros_with(const Code& code, const Regex& pattern) {
  static const Regex kDefinition(R"(^# *define\s+\w)");
  Strings names;
  for (const std::string_view line : split(code.source(), '\n')) {
    if (!trim(line).starts_with('#') || !kDefinition.is_in(trim(line)) || !pattern.is_in(line))
      continue;
    const std::string_view rest = trim(line.substr(line.find("define") + 6));
    names.emplace_back(rest.substr(0, rest.find_first_of("( \t")));
  }
  return names;
}

}  // namespace

std::optional<Extent> loop_around(const Code& code, std::size_t first_line, std::size_t last_line) {
  static const Regex kLoops(R"(define\s+\w+(\([^)]*\))?\s+(for|while) *\()");
  const Strings macros = macros_with(code, kLoops);
  std::optional<Extent> innermost;
  for (std::size_t at = 0; at < code.size() && code.line(at) <= first_line; ++at) {
    if (!code.is(at, {"for", "while", "do"}) && !is_one_of(code[at], macros)) continue;
    const bool is_comprehension = code.syntax() == Syntax::kPython && !code.starts_statement(at);
    const bool ends_do =
        innermost && code[innermost->first] == "do" && code.partner(at + 1) + 1 == innermost->last;
    const std::size_t end = code.end_of_statement(at);
    if (!is_comprehension && !ends_do && code.line(end) >= last_line) innermost = {at, end};
  }
  return innermost;
}

std::vector<Extent> function_bodies(const Code& code) {
  std::vector<Extent> bodies;
  for (std::size_t at = 0; at < code.size() && code.syntax() != Syntax::kPython; ++at) {
    if (code[at] != "{") continue;
    // Words such as `const` and `throws IOException` may follow the parameters.
    std::size_t before = at - 1;
    while (code.is_name(before) || code[before] == ",") --before;
    if (code[before] != ")" || code.partner(at) == at) continue;
    bodies.push_back({at, code.partner(at)});
    at = code.partner(at);
  }
  return bodies;
}

std::vector<Extent> print_statements(const Code& code) {
  static const Regex kPrints(
      R"(^((std *:: *)?(cout *<<|printf|puts|putchar)|(System\.|sys\.std)?out\.(print|write)|print\b))");
  static const Regex kPrintsInMacro(R"(\b(cout|printf)\b)");
  const Strings macros = macros_with(code, kPrintsInMacro);
  std::vector<Extent> prints;
  for (std::size_t at = 0; at < code.size(); ++at) {
    constexpr std::size_t kLongestStart = 24;
    const bool is_inline = code.syntax() == Syntax::kPython && code.is(at - 1, {":", ";"});
    if (!code.is_name(at) || !(code.starts_statement(at) || is_inline) ||
        !(is_one_of(code[at], macros) ||
          kPrints.is_in(code.source().substr(code.offset(at), kLongestStart)))) {
      continue;
    }
    std::size_t call = at;
    while (code[call + 1] == ".") call += 2;
    if (code.syntax() != Syntax::kPython) {
      prints.push_back({at, code.end_of_statement(at)});
    } else if (code[call + 1] == "(") {
      prints.push_back({at, code.partner(call + 1)});
    }
  }
  return prints;
}

bool reads_input(std::string_view code) {
  static const Regex kReads(
      R"(\b(scanf|getchar|f?gets|getline|cin|input|stdin|read[Ll]ine|read|next(Int|Long|Line|Double)?)\b)");
  return kReads.is_in(code);
}

}  // namespace spar
