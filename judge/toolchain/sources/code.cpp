#include "toolchain/sources/code.hpp"

#include <algorithm>

#include "toolchain/sources/lexer.hpp"

namespace spar {
namespace {

std::size_t token_length(std::string_view code, Syntax syntax) {
  if (code[0] == '"') return std::min(code.find_first_not_of('"'), code.size());
  std::size_t length = 0;
  while (length < code.size() &&
         (is_word(code[length]) || (is_digit(code[0]) && contains("'.", code.substr(length, 1))))) {
    ++length;
  }
  if (length > 0) return length;
  static const Strings kPairs{"::", "->", "++", "--", "<<", ">>", "<=", ">=", "==",
                              "!=", "&&", "||", "+=", "-=", "*=", "/=", "%=", "//"};
  const std::string_view two = code.substr(0, 2);
  return is_one_of(two, kPairs) || (syntax == Syntax::kPython && two == "**") ? 2 : 1;
}

}  // namespace

Code::Code(std::string_view source, Syntax syntax) : source_(source), syntax_(syntax) {
  const std::string code = with_masked_quotes(source, syntax);
  std::size_t number = 0;
  bool is_directive = false;
  for (const std::string_view line : split(code, '\n')) {
    ++number;
    is_directive = is_directive || trim(line).starts_with('#');
    for (std::string_view rest = trim(line); !is_directive && !rest.empty();) {
      const std::size_t length = token_length(rest, syntax);
      tokens_.push_back(
          {source.substr(static_cast<std::size_t>(rest.data() - code.data()), length), number});
      rest = trim(rest.substr(length));
    }
    is_directive = is_directive && line.ends_with('\\');
  }
  pair_brackets();
}

void Code::pair_brackets() {
  std::vector<std::size_t> open;
  for (std::size_t at = 0; at < size(); ++at) {
    tokens_[at].partner = at;
    if (is(at, {")", "]", "}"}) && !open.empty()) {
      std::swap(tokens_[at].partner, tokens_[open.back()].partner);
      open.pop_back();
    }
    tokens_[at].enclosing = open.empty() ? size() : open.back();
    if (is(at, {"(", "[", "{"})) open.push_back(at);
  }
}

bool Code::is(std::size_t at, std::initializer_list<std::string_view> texts) const {
  return std::ranges::find(texts, (*this)[at]) != texts.end();
}

bool Code::is_name(std::size_t at) const {
  return at < size() && is_word((*this)[at][0]) && !is_digit((*this)[at][0]) && !is_quoted(at);
}

bool Code::is_quoted(std::size_t at) const {
  return (*this)[at].size() > 1 && ((*this)[at].ends_with('"') || (*this)[at].ends_with('\''));
}

std::size_t Code::offset(std::size_t at) const {
  return static_cast<std::size_t>(tokens_[at].text.data() - source_.data());
}

std::string_view Code::text(std::size_t first, std::size_t last) const {
  return source_.substr(offset(first), offset(last) + tokens_[last].text.size() - offset(first));
}

Edit Code::replacing(std::size_t first, std::size_t last, std::string replacement) const {
  return {offset(first), text(first, last).size(), std::move(replacement), line(first)};
}

std::size_t Code::end_of_template_arguments(std::size_t at) const {
  if (syntax_ == Syntax::kPython || !is(at, {"<"}) || !is_name(at - 1)) return at;
  int depth = 0;
  for (std::size_t end = at; end < size(); ++end) {
    depth += is(end, {"<"}) - is(end, {">"}) - 2 * is(end, {">>"});
    if (depth <= 0) return end;
    if (!is_word((*this)[end][0]) && !is(end, {"<", ">", ">>", "::", ",", "*", "&", "="})) break;
  }
  return at;
}

bool Code::starts_declaration(std::size_t at) const {
  if (syntax_ == Syntax::kPython || !is_name(at) ||
      is(at, {"return", "else", "do", "case", "goto", "throw", "delete", "new"})) {
    return false;
  }
  while (is(at + 1, {"::"})) at += 2;
  return end_of_template_arguments(at + 1) > at + 1 || is_name(at + 1) ||
         is(at + 1, {"*", "&", "&&"}) || (is(at + 1, {"["}) && is(at + 2, {"]"}));
}

bool Code::is_guarded(std::size_t at) const {
  return is(at - 1, {"else"}) ||
         (is(at - 1, {")"}) && is(partner(at - 1) - 1, {"if", "for", "while"}));
}

bool Code::starts_statement(std::size_t at) const {
  if (syntax_ == Syntax::kPython)
    return enclosing(at) == size() && (at == 0 || line(at) > line(at - 1)) && partner(at) >= at;
  return (is_guarded(at) || is(at - 1, {";", "{", "}"})) && !is(at, {"}"}) &&
         !is(enclosing(at), {"(", "["});
}

std::size_t Code::end_of_statement(std::size_t at) const {
  return std::min(syntax_ == Syntax::kPython ? end_of_indented(at) : end_of_braced(at, 0),
                  size() - 1);
}

std::size_t Code::column(std::size_t at) const {
  return offset(at) - (source_.rfind('\n', offset(at)) + 1);
}

std::size_t Code::end_of_indented(std::size_t at) const {
  std::size_t next = at + 1;
  while (next < size() && !(starts_statement(next) && column(next) <= column(at))) ++next;
  return next - 1;
}

std::size_t Code::end_of_braced(std::size_t at, int depth) const {
  constexpr int kDeepest = 500;
  if (is(at, {"{"}) || depth > kDeepest) return partner(at);
  if (is(at, {"do"})) return end_of_braced(end_of_braced(at + 1, depth + 1) + 1, depth + 1);
  const std::size_t after_head = partner(at + 1) + 1;
  // A macro for a loop has a head too.
  const bool has_head = is(at + 1, {"("}) && (is(at, {"if", "for", "while"}) ||
                                              is(after_head, {"{"}) || is_name(after_head));
  if (has_head) {
    const std::size_t end = end_of_braced(after_head, depth + 1);
    return is(at, {"if"}) && is(end + 1, {"else"}) ? end_of_braced(end + 2, depth + 1) : end;
  }
  while (at < size() && !is(at, {";"}) && !is(at + 1, {"}"})) at = std::max(at + 1, partner(at));
  return at;
}

}  // namespace spar
