#include "shape/text/tokens.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>

#include "support/error.hpp"
#include "support/unicode.hpp"

namespace spar::shape {
namespace {

constexpr bool is_in_name(char c) { return is_ascii(c) && is_word(c); }

/// More than all of `rest` if a quote is not closed.
std::size_t token_length(std::string_view rest) {
  const auto run_from = [&](std::size_t at, bool (*belongs)(char)) {
    while (at < rest.size() && belongs(rest[at])) ++at;
    return at;
  };
  if (is_digit(rest[0])) {
    const std::size_t whole = run_from(0, is_digit);
    const bool has_fraction =
        whole + 1 < rest.size() && rest[whole] == '.' && is_digit(rest[whole + 1]);
    return has_fraction ? run_from(whole + 1, is_digit) : whole;
  }
  if (is_in_name(rest[0])) return run_from(0, is_in_name);
  if (rest[0] != '"')
    return rest.starts_with("..") || rest.starts_with("<=") ? 2 : first_character(rest).size();
  std::size_t at = 1;
  while (at < rest.size() && rest[at] != '"') at += rest[at] == '\\' ? 2 : 1;
  return at + 1;
}

}  // namespace

Tokens::Tokens(std::string_view line, std::string place) : place_(std::move(place)) {
  constexpr std::string_view kNoBreakSpace = "\xC2\xA0";
  constexpr std::size_t kTabWidth = 4;
  while (!line.empty() && line[0] != '#') {
    const std::size_t length = token_length(line);
    if (length > line.size()) fail("a quote is not closed");
    const std::string_view token = line.substr(0, length);
    line.remove_prefix(length);
    if (is_space(token[0]) || token == kNoBreakSpace) {
      if (tokens_.empty()) indent_ += token == "\t" ? kTabWidth : 1;
      continue;
    }
    tokens_.emplace_back(token);
    if (is_digit(token[0]) && !line.empty() && is_in_name(line[0])) tokens_.emplace_back("*");
  }
}

void Tokens::fail(const std::string& reason) const {
  throw InputError(fmt::format("{}: {}", place_, printable_line(reason)));
}

void Tokens::fail_to_find(const std::string& wanted) const {
  fail(is_done()
           ? fmt::format("the line ends where {} should be", wanted)
           : fmt::format("`{}` stands where {} should be", without_middle(peek(), 40), wanted));
}

std::string_view Tokens::peek(std::size_t ahead) const {
  return next_ + ahead < tokens_.size() ? std::string_view(tokens_[next_ + ahead]) : "";
}

std::string Tokens::take() { return tokens_.at(next_++); }

bool Tokens::accept(std::string_view token) {
  if (peek() != token) return false;
  ++next_;
  return true;
}

void Tokens::expect(std::string_view token) {
  if (!accept(token)) fail_to_find(fmt::format("`{}`", token));
}

bool Tokens::is_at_name() const { return !is_done() && is_in_name(peek()[0]) && !is_at_number(); }

bool Tokens::is_at_number() const { return !is_done() && is_digit(peek()[0]); }

Strings Tokens::take_characters(bool has_runs) {
  if (!is_at_quotes()) fail_to_find("a text in quotes");
  const std::string token = take();
  std::string text;
  for (std::size_t at = 1; at + 1 < token.size(); ++at) {
    if (token[at] == '\\' && token[at + 1] == 'x') {
      unsigned char byte = 0;
      const char* const end = token.data() + std::min(at + 4, token.size());
      if (std::from_chars(&token[at + 2], end, byte, 16).ptr != end)
        fail("\\x needs two hexadecimal digits");
      text += static_cast<char>(byte);
      at += 3;
    } else if (has_runs && token[at] == '-' && !text.empty() && at + 2 < token.size()) {
      const char last = token[++at];
      if (!is_ascii(last) || !is_ascii(text.back()) || last < text.back())
        fail("a run of characters must go up, as a-z does. Write \\- for a minus sign.");
      while (text.back() < last) text += static_cast<char>(text.back() + 1);
    } else {
      text += token[token[at] == '\\' ? ++at : at];
    }
  }
  if (text.empty() || contains(text, "\n")) fail("quotes must hold some text, on one line");
  const auto characters = characters_of(text);
  return {characters.begin(), characters.end()};
}

std::string Tokens::take_text() { return join(take_characters(false), ""); }

Strings Tokens::take_alphabet() {
  Strings alphabet;
  for (const std::string& character : take_characters(true)) {
    if (!is_one_of(character, alphabet)) alphabet.push_back(character);
  }
  return alphabet;
}

}  // namespace spar::shape
