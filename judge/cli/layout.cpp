#include "cli/layout.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "support/text.hpp"
#include "support/unicode.hpp"

namespace spar::cli {

std::string padded(std::string_view text, std::size_t width) {
  return std::string(text) + std::string(width - std::min(width, display_width(text)), ' ');
}

std::string right_aligned(std::string_view text, std::size_t width) {
  return std::string(width - std::min(width, display_width(text)), ' ').append(text);
}

std::string clipped(std::string_view text, std::size_t width) {
  if (display_width(text) <= width) return std::string(text);
  std::string kept;
  std::size_t used = 0;
  for (const std::string_view character : characters_of(text)) {
    if ((used += display_width(character)) >= width) break;
    kept += character;
  }
  return kept + "…";
}

std::string wrapped(std::string text, std::size_t width) {
  for (std::size_t start = 0; text.size() - start > width;) {
    const std::size_t line_end = std::min(text.find('\n', start), text.size());
    const std::size_t gap = line_end - start <= width ? line_end : text.rfind(' ', start + width);
    const bool is_in_line = gap != std::string::npos && gap >= start;
    const std::size_t end = is_in_line ? gap : text.find_first_of(" \n", start);
    if (end >= text.size()) break;
    text[end] = '\n';
    start = end + 1;
  }
  return text;
}

std::string indented(std::string_view text) {
  std::string lines;
  for (const std::string_view line : split(text, '\n')) {
    lines += fmt::format("{}{}\n", line.empty() ? "" : "  ", line);
  }
  return lines;
}

}  // namespace spar::cli
