#pragma once

#include <cstdint>
#include <string>

#include "support/fs/fd.hpp"
#include "support/text.hpp"

namespace spar {

/// Reads a file of any size byte by byte, in constant memory, and keeps count of where it is.
class Cursor {
 public:
  static constexpr int kEnd = -1;

  /// A token, or the whitespace between two.
  struct Span {
    std::uint64_t start = 0;
    std::uint64_t end = 0;

    std::uint64_t size() const { return end - start; }
  };

  explicit Cursor(const Fd& file) : file_(file) {}

  int peek() {
    if (rest_.empty()) refill();
    return rest_.empty() ? kEnd : static_cast<unsigned char>(rest_.front());
  }

  bool at_end() { return peek() == kEnd; }
  bool at_space() { return !at_end() && is_space(rest_.front()); }
  bool in_token() { return !at_end() && !is_space(rest_.front()); }

  /// Steps over the byte that `peek` gave.
  void advance() {
    if (rest_.front() == '\n') {
      ++line_;
      line_start_ = offset() + 1;
      token_ = 0;
    }
    rest_.remove_prefix(1);
  }

  void skip_spaces() {
    while (at_space()) advance();
  }

  /// Notes that a token starts here.
  void begin_token() {
    ++token_;
    token_start_ = offset();
  }

  /// Steps over the rest of the token, and returns the whole of it.
  Span finish_token() {
    while (in_token()) advance();
    return {token_start_, offset()};
  }

  std::uint64_t offset() const { return filled_to_ - rest_.size(); }
  std::uint64_t line_start() const { return line_start_; }
  /// These count from 1, and tokens within their line.
  std::uint64_t line() const { return line_; }
  std::uint64_t token() const { return token_; }

  /// Any part of the file, as far as it exists.
  std::string text(Span span) const;

 private:
  void refill();

  const Fd& file_;
  std::string buffer_;
  std::string_view rest_;
  std::uint64_t filled_to_ = 0;
  std::uint64_t line_ = 1;
  std::uint64_t line_start_ = 0;
  std::uint64_t token_ = 0;
  std::uint64_t token_start_ = 0;
};

}  // namespace spar
