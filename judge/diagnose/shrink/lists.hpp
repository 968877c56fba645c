#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

// Guesses at the structure of an input whose format is not known. A validator tells which hold.

namespace spar {

/// A run of digits that stands alone in a text, or after a minus sign.
struct Number {
  std::size_t start;
  std::size_t end;
  std::uint64_t value;
};

/// Up to `most` of the numbers in `text`, from `start` on.
std::vector<Number> numbers_in(std::string_view text, std::size_t start, std::size_t most);

/// `text` with the numbers from `start` on made as small as their order allows.
std::string renumbered(std::string_view text, std::size_t start);

/// Things that can be taken out of a text: cases, lines, tokens or characters.
struct List {
  /// Thing i lies from row[i] to row[i + 1] in each row. Several rows are parallel arrays, a grid's
  /// lines, or copies of one word.
  std::vector<std::vector<std::size_t>> rows;
  /// The number before them that says how many there are.
  std::optional<Number> count{};
  /// Whether the things are separated by spaces, so that the last has none after it.
  bool is_spaced = false;

  std::size_t size() const { return rows.front().size() - 1; }

  /// `text` with only these things left, in ascending order, and with the count to match.
  std::string keeping(std::string_view text, const std::vector<std::size_t>& kept) const;
};

/// Lists of lines, and of records of several lines, the likeliest first.
std::vector<List> lists_of_lines(std::string_view text);

/// Lists of the tokens and of the characters in one line, which counts from 0.
std::vector<List> lists_in_line(std::string_view text, std::size_t line);

}  // namespace spar
