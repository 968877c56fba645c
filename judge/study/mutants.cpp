#include "study/mutants.hpp"

#include <algorithm>
#include <charconv>
#include <map>

#include "toolchain/sources/lexer.hpp"

namespace spar {
namespace {

struct Token {
  std::string_view text;
  std::size_t offset;
  std::size_t line;

  bool is_name() const { return is_word(text[0]) && !is_digit(text[0]); }
};

std::size_t token_length(std::string_view code) {
  std::size_t length = 0;
  while (length < code.size() &&
         (is_word(code[length]) || (is_digit(code[0]) && contains("'.", code.substr(length, 1))))) {
    ++length;
  }
  if (length > 0) return length;
  static const Strings kPairs{"::", "->", "++", "--", "<<", ">>", "<=", ">=", "==",
                              "!=", "&&", "||", "+=", "-=", "*=", "/=", "%="};
  return is_one_of(code.substr(0, 2), kPairs) ? 2 : 1;
}

/// Without those of directives. `code` has no comments or quoted text.
std::vector<Token> tokens_in(std::string_view code) {
  std::vector<Token> tokens;
  std::size_t number = 0;
  bool is_directive = false;
  for (const std::string_view line : split(code, '\n')) {
    ++number;
    is_directive = is_directive || trim(line).starts_with('#');
    for (std::string_view rest = trim(line); !is_directive && !rest.empty();) {
      const std::string_view text = rest.substr(0, token_length(rest));
      tokens.push_back({text, static_cast<std::size_t>(text.data() - code.data()), number});
      rest = trim(rest.substr(text.size()));
    }
    is_directive = is_directive && line.ends_with('\\');
  }
  return tokens;
}

class SlipFinder {
 public:
  explicit SlipFinder(std::string_view source)
      : code_(code_only(source, Syntax::kC)), tokens_(tokens_in(code_)) {}

  std::vector<Edit> find() {
    for (std::size_t at = 1; at + 1 < tokens_.size(); ++at) {
      if (const std::size_t end = end_of_template_arguments(at); end > at) {
        at = end;
        continue;
      }
      change_operator(at);
      change_by_one(at);
      drop_statement(at);
    }
    return std::move(edits_);
  }

 private:
  /// Where the <…> that opens at `at` closes, if it holds what only a template's would. Else `at`.
  std::size_t end_of_template_arguments(std::size_t at) const {
    if (tokens_[at].text != "<" || !tokens_[at - 1].is_name()) return at;
    int depth = 0;
    for (std::size_t end = at; end < tokens_.size(); ++end) {
      const std::string_view text = tokens_[end].text;
      depth += (text == "<") - (text == ">") - 2 * (text == ">>");
      if (depth <= 0) return end;
      if (!is_word(text[0]) && !is_one_of(text, {"<", ">", ">>", "::", ",", "*", "&", "="})) break;
    }
    return at;
  }

  void replace(std::size_t first, std::size_t last, std::string replacement) {
    const std::size_t offset = tokens_[first].offset;
    edits_.push_back({offset, tokens_[last].offset + tokens_[last].text.size() - offset,
                      std::move(replacement), tokens_[first].line});
  }

  void change_operator(std::size_t at) {
    static const std::map<std::string_view, const char*> kSlips{
        {"<", "<="},       {"<=", "<"},       {">", ">="},           {">=", ">"},
        {"==", "!="},      {"!=", "=="},      {"&&", "||"},          {"||", "&&"},
        {"+", "-"},        {"-", "+"},        {"+=", "="},           {"-=", "+="},
        {"!", ""},         {"min", "max"},    {"max", "min"},        {"while", "if"},
        {"true", "false"}, {"false", "true"}, {"break", "continue"}, {"continue", "break"}};
    const auto slip = kSlips.find(tokens_[at].text);
    if (slip != kSlips.end() && tokens_[at - 1].text != "auto") replace(at, at, slip->second);
  }

  void change_by_one(std::size_t at) {
    const std::string_view text = tokens_[at].text;
    if (text == ")" && at >= 2 && is_one_of(tokens_[at - 2].text, {"size", "length"})) {
      if (tokens_[at - 1].text == "(") replace(at, at, ") - 1");
      return;
    }
    const std::string digits = replace_all(text, "'", "");
    std::int64_t value = 0;
    const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), value);
    if (error != std::errc() || !is_digit(text[0]) || value > INT64_MAX / 2 ||
        std::string_view(end).find_first_not_of("uUlL") != std::string_view::npos) {
      return;
    }
    replace(at, at, std::to_string(value + 1) + end);
    if (value > 0) replace(at, at, std::to_string(value - 1) + end);
  }

  /// Whether the ")" at `at` closes the head of an if, for or while.
  bool closes_a_head(std::size_t at) const {
    for (int depth = 0; at > 0; --at) {
      depth += (tokens_[at].text == ")") - (tokens_[at].text == "(");
      if (depth == 0) return is_one_of(tokens_[at - 1].text, {"if", "for", "while"});
    }
    return false;
  }

  /// The ";" that ends a plain statement which starts at `at`. Nothing if there is none.
  std::optional<std::size_t> end_of_statement(std::size_t at) const {
    for (int depth = 0; at < tokens_.size() && depth >= 0; ++at) {
      const std::string_view text = tokens_[at].text;
      if (depth == 0 && text == ";") return at;
      if (depth == 0 && text == "{") break;
      depth += is_one_of(text, {"(", "[", "{"}) - is_one_of(text, {")", "]", "}"});
    }
    return std::nullopt;
  }

  /// A type and then a name, as in `std::vector<int>& v`.
  bool starts_declaration(std::size_t at) const {
    if (!tokens_[at].is_name()) return false;
    while (at + 2 < tokens_.size() && tokens_[at + 1].text == "::") at += 2;
    if (at + 1 < tokens_.size() && end_of_template_arguments(at + 1) > at + 1) return true;
    return at + 1 < tokens_.size() &&
           (tokens_[at + 1].is_name() || is_one_of(tokens_[at + 1].text, {"*", "&", "&&"}));
  }

  void drop_statement(std::size_t at) {
    const std::string_view before = tokens_[at - 1].text;
    const std::string_view first = tokens_[at].text;
    const bool is_guarded = before == "else" || (before == ")" && closes_a_head(at - 1));
    if (!is_guarded && !is_one_of(before, {";", "{", "}"})) return;
    if (is_one_of(first, {"if", "else", "for", "while", "do", "switch", "case", ";", "}"})) return;
    // A function that ends without its result is not a slip that a compiler lets pass in silence.
    if (first == "return" ? !is_guarded : starts_declaration(at)) return;
    const std::optional<std::size_t> end = end_of_statement(at);
    if (end && !is_in_parentheses(at)) replace(at, *end, ";");
  }

  /// As the parts of a for's head are.
  bool is_in_parentheses(std::size_t at) const {
    for (int depth = 0; at-- > 0 && tokens_[at].text != "{" && tokens_[at].text != "}";) {
      depth += (tokens_[at].text == "(") - (tokens_[at].text == ")");
      if (depth > 0) return true;
    }
    return false;
  }

  std::string code_;
  std::vector<Token> tokens_;
  std::vector<Edit> edits_;
};

}  // namespace

std::vector<Edit> slips_in(std::string_view source) { return SlipFinder(source).find(); }

}  // namespace spar
