#pragma once

#include "support/text.hpp"

namespace spar::shape {

/// One line of a shape's text, which is taken from the left. A mistake is an InputError that names
/// the line.
class Tokens {
 public:
  /// `place` is the file and the line.
  Tokens(std::string_view line, std::string place);

  std::size_t indent() const { return indent_; }
  bool is_done() const { return next_ == tokens_.size(); }
  [[noreturn]] void fail(const std::string& reason) const;
  [[noreturn]] void fail_to_find(const std::string& wanted) const;

  /// Empty after the last one. A text in quotes still has them.
  std::string_view peek(std::size_t ahead = 0) const;
  std::string take();
  /// Takes the next token if it is this one.
  bool accept(std::string_view token);
  void expect(std::string_view token);

  bool is_at_name() const;
  bool is_at_number() const;
  bool is_at_quotes() const { return peek().starts_with('"'); }
  /// Whether a name follows that begins an item, as in `n:` or `a[`.
  bool is_at_item() const { return is_at_name() && (peek(1) == ":" || peek(1) == "["); }

  /// A text in quotes, without its escapes.
  std::string take_text();
  /// The same as a set of characters, in which a-z stands for a run of them.
  Strings take_alphabet();

 private:
  Strings take_characters(bool has_runs);

  std::string place_;
  std::size_t indent_ = 0;
  Strings tokens_;
  std::size_t next_ = 0;
};

}  // namespace spar::shape
