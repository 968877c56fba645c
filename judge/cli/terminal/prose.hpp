#pragma once

#include <optional>
#include "cli/terminal/console.hpp"
#include "support/text.hpp"

namespace spar::cli {

/// A piece of a paragraph in one style. It is printable. A line feed in it forces a new line.
struct Phrase {
  std::string text;
  std::optional<Style> style{};
  /// Whether its spaces are no place for a new line.
  bool is_whole = false;
};

using Prose = std::vector<Phrase>;

/// Painted text, with the columns that it takes.
struct Line {
  std::string text{};
  std::size_t width = 0;
};

/// Lines of at most `width` columns. A word that is wider still has a line to itself.
std::vector<Line> lay_out(const Prose& prose, std::size_t width, const Console& console);

/// The same for plain text, which keeps its indentation.
std::string wrapped(const std::string& text, std::size_t width);

/// Rows of cells in columns, with a rule under the first. Cells wrap if they have to.
Strings lay_out_table(const std::vector<std::vector<Prose>>& rows, std::size_t width,
                      const Console& console);

}  // namespace spar::cli
