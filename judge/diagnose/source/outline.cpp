#include "diagnose/source/outline.hpp"

#include "support/regex.hpp"

namespace spar {
namespace {

/// The words that start a loop, with macros such as `rep`.
Strings loop_words(const Code& code) {
  static const Regex kDefinesLoop(R"(^# *define +\w+(\([^)]*\))?\s+(for|while) *\()");
  Strings words{"for", "while", "do"};
  for (const std::string_view line : split(code.source(), '\n')) {
    if (!trim(line).starts_with('#') || !kDefinesLoop.is_in(trim(line))) continue;
    const std::string_view rest = trim(line.substr(line.find("define") + 6));
    words.emplace_back(rest.substr(0, rest.find_first_of("( \t")));
  }
  return words;
}

}  // namespace

std::optional<Extent> loop_around(const Code& code, std::size_t first_line, std::size_t last_line) {
  const Strings words = loop_words(code);
  std::optional<Extent> innermost;
  for (std::size_t at = 0; at < code.size() && code.line(at) <= first_line; ++at) {
    if (!is_one_of(code[at], words)) continue;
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
  std::vector<Extent> prints;
  for (std::size_t at = 0; at < code.size(); ++at) {
    constexpr std::size_t kLongestStart = 24;
    const bool is_inline = code.syntax() == Syntax::kPython && code.is(at - 1, {":", ";"});
    if (!code.is_name(at) || !(code.starts_statement(at) || is_inline) ||
        !kPrints.is_in(code.source().substr(code.offset(at), kLongestStart))) {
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
