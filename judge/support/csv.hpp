#pragma once

#include "support/text.hpp"

namespace spar {

struct CsvRow {
  /// Where it starts, from 1.
  std::size_t line;
  Strings cells{};
  /// Whether its last quote is never closed, so that it has swallowed the rest of the text.
  bool is_unclosed = false;
};

/// As in RFC 4180, with any line ends. Spaces may stand before a cell's opening quote.
std::vector<CsvRow> read_csv(std::string_view text, char separator);

/// A cell that a spreadsheet takes for text. It would run =1+1, and would read 007 or 1/2 as a
/// number or a date, quoted or not. So a text that begins with a sign or a digit gets an
/// apostrophe.
std::string csv_text(const std::string& text);

/// A whole file from cells that are ready. A byte-order mark tells a spreadsheet that it is UTF-8.
std::string csv_file(const std::vector<Strings>& rows);

}  // namespace spar
