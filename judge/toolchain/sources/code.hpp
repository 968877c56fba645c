#pragma once

#include <initializer_list>
#include <string>
#include <string_view>
#include <vector>

#include "toolchain/languages/language.hpp"

namespace spar {

/// A small change to a text.
struct Edit {
  std::size_t offset;
  std::size_t length;
  std::string replacement;
  /// From 1.
  std::size_t line;

  std::string applied_to(std::string text) const {
    return text.replace(offset, length, replacement);
  }
};

/// A source's tokens, without its comments and directives. It is not parsed, and its macros are not
/// expanded, so what this says of its structure is only usually right. The source must outlive it.
class Code {
 public:
  Code(std::string_view source, Syntax syntax);

  std::string_view source() const { return source_; }
  Syntax syntax() const { return syntax_; }
  std::size_t size() const { return tokens_.size(); }

  /// A token's text. It is empty past either end, so a neighbour can be asked for freely.
  std::string_view operator[](std::size_t at) const { return at < size() ? tokens_[at].text : ""; }
  bool is(std::size_t at, std::initializer_list<std::string_view> texts) const;
  bool is_name(std::size_t at) const;
  bool is_quoted(std::size_t at) const;

  std::size_t line(std::size_t at) const { return tokens_[at].line; }
  std::size_t offset(std::size_t at) const;

  /// From the start of one token to the end of another.
  std::string_view text(std::size_t first, std::size_t last) const;
  Edit replacing(std::size_t first, std::size_t last, std::string replacement) const;

  /// The bracket that pairs with the one at `at`. Any other token is its own partner.
  std::size_t partner(std::size_t at) const { return at < size() ? tokens_[at].partner : at; }

  /// The opening bracket that most closely holds `at`. It is size() if there is none.
  std::size_t enclosing(std::size_t at) const { return tokens_[at].enclosing; }

  /// Where the <…> that opens at `at` closes, if it holds what only a template's would. Else `at`.
  std::size_t end_of_template_arguments(std::size_t at) const;

  /// Whether a type and then a name start at `at`, as in `std::vector<int>& v`.
  bool starts_declaration(std::size_t at) const;

  /// Whether a statement starts at `at`, and whether it is the body of an if, an else or a loop,
  /// without braces.
  bool starts_statement(std::size_t at) const;
  bool is_guarded(std::size_t at) const;

  /// The last token of the statement that starts at `at`, with all the statements that it holds.
  std::size_t end_of_statement(std::size_t at) const;

 private:
  struct Token {
    std::string_view text;
    std::size_t line;
    std::size_t partner = 0;
    std::size_t enclosing = 0;
  };

  void pair_brackets();
  std::size_t column(std::size_t at) const;
  std::size_t end_of_indented(std::size_t at) const;
  std::size_t end_of_braced(std::size_t at, int depth) const;

  std::string_view source_;
  Syntax syntax_;
  std::vector<Token> tokens_;
};

}  // namespace spar
