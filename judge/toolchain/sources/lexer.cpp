#include "toolchain/sources/lexer.hpp"

#include <algorithm>
#include <span>

namespace spar {
namespace {

enum class Kind { kCode, kComment, kQuoted };

struct Piece {
  Kind kind;
  std::size_t length;
};

/// The length up to the end of the first `closer` from `start` on, or of all if there is none.
std::size_t length_through(std::string_view text, std::size_t start, std::string_view closer) {
  const std::size_t at = text.find(closer, start);
  return at == std::string_view::npos ? text.size() : at + closer.size();
}

/// The length of the quoted text at the start of `text`. It is 0 for a single quote mark that its
/// line does not close, which opens nothing: 1'000 in C++, or 'a in Rust.
std::size_t quoted_length(std::string_view text, std::string_view quote) {
  for (std::size_t at = quote.size(); at < text.size(); ++at) {
    if (text.substr(at).starts_with(quote)) return at + quote.size();
    if (text[at] == '\n' && quote.size() == 1) break;
    if (text[at] == '\\') ++at;
  }
  return 0;
}

/// A C++ name, a number with the quote marks in 1'000'000, or a raw string: R"end(…)end".
Piece word_piece(std::string_view text) {
  constexpr std::size_t kLongestOpening = 18;
  std::size_t length = 1;
  while (length < text.size() &&
         (is_word(text[length]) || (text[length] == '\'' && is_digit(text[0])))) {
    ++length;
  }
  const std::string_view opening = text.substr(length, kLongestOpening);
  const std::size_t paren = opening.find('(');
  if (!opening.starts_with('"') || paren == std::string_view::npos ||
      !is_one_of(text.substr(0, length), {"R", "LR", "uR", "UR", "u8R"})) {
    return {Kind::kCode, length};
  }
  const std::string closer = ')' + std::string(opening.substr(1, paren - 1)) + '"';
  return {Kind::kQuoted, length_through(text, length + paren, closer)};
}

Piece first_piece(std::string_view text, Syntax syntax, bool starts_line) {
  if (syntax == Syntax::kC && is_word(text[0])) return word_piece(text);
  const bool python = syntax == Syntax::kPython;
  if (text.starts_with(python ? "#" : "//")) return {Kind::kComment, length_through(text, 0, "\n")};
  if (!python && text.starts_with("/*")) return {Kind::kComment, length_through(text, 2, "*/")};
  for (const std::string_view quote : {R"(""")", "'''", "\"", "'"}) {
    if (const std::size_t length = text.starts_with(quote) ? quoted_length(text, quote) : 0) {
      const bool docstring = python && quote.size() == 3 && starts_line;
      return {docstring ? Kind::kComment : Kind::kQuoted, length};
    }
  }
  return {Kind::kCode, 1};
}

/// A copy of `source` in which `edit(kind, characters)` has changed each comment and quoted text.
template <typename Edit>
std::string edited(std::string_view source, Syntax syntax, const Edit& edit) {
  std::string result(source);
  bool starts_line = true;
  for (std::size_t at = 0; at < source.size();) {
    const Piece piece = first_piece(source.substr(at), syntax, starts_line);
    if (piece.kind != Kind::kCode) edit(piece.kind, std::span(result).subspan(at, piece.length));
    at += piece.length;
    starts_line = source[at - 1] == '\n' || (starts_line && is_space(source[at - 1]));
  }
  return result;
}

std::string masked(std::string_view source, Syntax syntax, char for_quoted) {
  return edited(source, syntax, [&](Kind kind, std::span<char> text) {
    std::replace_if(
        text.begin(), text.end(), [](char c) { return c != '\n'; },
        kind == Kind::kQuoted ? for_quoted : ' ');
  });
}

}  // namespace

std::string code_only(std::string_view source, Syntax syntax) {
  return masked(source, syntax, ' ');
}

std::string with_masked_quotes(std::string_view source, Syntax syntax) {
  return masked(source, syntax, '"');
}

std::vector<std::string_view> tokenize(std::string_view code, bool keeps_lines) {
  const auto in_name = [](char c) { return is_word(c) || c == '$'; };
  std::vector<std::string_view> tokens;
  while (!code.empty()) {
    const auto name = std::find_if_not(code.begin(), code.end(), in_name) - code.begin();
    const auto length = std::max<std::size_t>(static_cast<std::size_t>(name), 1);
    if (!is_space(code[0]) || (keeps_lines && code[0] == '\n')) {
      tokens.push_back(code.substr(0, length));
    }
    code.remove_prefix(length);
  }
  return tokens;
}

std::string with_ascii_comments(std::string_view source, Syntax syntax) {
  return edited(source, syntax, [](Kind kind, std::span<char> text) {
    if (kind != Kind::kComment) return;
    // In GBK and Shift JIS a character's second byte may be a backslash, which would join the next
    // line to the comment.
    bool after_lead = false;
    for (char& c : text) {
      const bool high = !is_ascii(c);
      if (high || (after_lead && c == '\\')) c = '?';
      after_lead = high;
    }
  });
}

}  // namespace spar
