#include "support/csv.hpp"

#include <fmt/format.h>

#include "support/unicode.hpp"

namespace spar {

std::vector<CsvRow> read_csv(std::string_view text, char separator) {
  const std::string plain = replace_all(replace_all(text, "\r\n", "\n"), "\r", "\n");
  std::vector<CsvRow> rows{{1, {""}}};
  std::size_t line = 1;
  bool is_quoted = false;
  for (std::size_t at = 0; at < plain.size(); ++at) {
    const char c = plain[at];
    std::string& cell = rows.back().cells.back();
    if (c == '\n') ++line;
    if (is_quoted) {
      is_quoted = c != '"' || plain[at + 1] == '"';
      if (is_quoted) cell += plain[c == '"' ? ++at : at];
    } else if (c == '"' && trim(cell).empty()) {
      cell.clear();
      is_quoted = true;
    } else if (c == separator) {
      rows.back().cells.emplace_back();
    } else if (c == '\n') {
      rows.push_back({line, {""}});
    } else {
      cell += c;
    }
  }
  rows.back().is_unclosed = is_quoted;
  return rows;
}

std::string csv_text(const std::string& text) {
  const bool is_safe =
      text.empty() || is_letter(text.front()) ||
      (!is_ascii(text.front()) && !is_one_of(first_character(text), {"＝", "＋", "－", "＠"}));
  return fmt::format("\"{}{}\"", is_safe ? "" : "'", replace_all(text, "\"", "\"\""));
}

std::string csv_file(const std::vector<Strings>& rows) {
  std::string file = "\xEF\xBB\xBF";
  for (const Strings& row : rows) file += join(row, ",") + "\r\n";
  return file;
}

}  // namespace spar
