#include "cli/terminal/layout.hpp"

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

std::string indented(std::string_view text) {
  std::string lines;
  for (const std::string_view line : split(text, '\n')) {
    lines += fmt::format("{}{}\n", line.empty() ? "" : "  ", line);
  }
  return lines;
}

}  // namespace spar::cli
