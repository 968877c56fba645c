#pragma once

#include <span>
#include <string_view>
#include <vector>

#include "shape/expression.hpp"

namespace spar::shape {

struct Line {
  std::string_view text;
  std::span<const std::string_view> tokens;
  std::size_t number;
  bool follows_blank;
  /// The index of the next line of another width.
  std::size_t end_of_run = 0;
};

/// The lines of a text that are not blank. They point into the text.
class Lines {
 public:
  explicit Lines(std::string_view text);
  Lines(const Lines&) = delete;
  Lines& operator=(const Lines&) = delete;

  std::size_t size() const { return lines_.size(); }
  const Line& operator[](std::size_t index) const { return lines_[index]; }

 private:
  std::vector<std::string_view> tokens_;
  std::vector<Line> lines_;
};

/// kMissing unless the token is a whole number, written in the usual way.
Integer plain_integer(std::string_view token);

/// Whether it has only digits, and perhaps a minus sign and a point.
bool looks_numeric(std::string_view token);

}  // namespace spar::shape
