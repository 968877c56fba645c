#include "cli/views/views.hpp"

#include <fmt/format.h>

#include "cli/terminal/layout.hpp"
#include "support/unicode.hpp"

namespace spar::cli {
namespace {

struct Repeat {
  std::string_view unit;
  std::size_t count = 0;

  std::size_t size() const { return unit.size() * count; }
};

/// The short unit whose repeats cover most of the start of `text`.
Repeat repeat_at_start(std::string_view text) {
  constexpr std::size_t kLongestUnit = 24;
  Repeat best;
  for (std::size_t size = 1; size <= kLongestUnit && size < text.size(); ++size) {
    if (is_continuation(text[size])) continue;
    std::size_t end = size;
    while (end < text.size() && text[end] == text[end - size]) ++end;
    const Repeat repeat{text.substr(0, size), end / size};
    if (repeat.count >= 3 && repeat.size() > best.size()) best = repeat;
  }
  return best;
}

std::string in_quotes(std::string_view text) {
  return fmt::format("'{}'", replace_all(printable_line(text), "'", "\\'"));
}

}  // namespace

std::string compact_line(std::string_view line, std::size_t width) {
  constexpr std::size_t kLeastRepeat = 16;
  std::string plain = clipped(printable_line(line.substr(0, 4 * width + 4)), width);
  if (line.size() <= width) return plain;

  Strings parts;
  std::size_t loose = 0;
  bool has_repeat = false;
  while (loose < line.size() && join(parts, " + ").size() + loose <= 4 * width) {
    const Repeat repeat = repeat_at_start(line.substr(loose));
    if (repeat.size() < kLeastRepeat) {
      ++loose;
      continue;
    }
    if (loose > 0) parts.push_back(in_quotes(line.substr(0, loose)));
    parts.push_back(fmt::format("{} × {}", in_quotes(repeat.unit), repeat.count));
    has_repeat = has_repeat || join(parts, " + ").size() <= width;
    line.remove_prefix(std::exchange(loose, 0) + repeat.size());
  }
  if (!has_repeat) return plain;
  if (loose > 0) parts.push_back(in_quotes(line.substr(0, loose)));
  if (loose < line.size()) parts.emplace_back("…");
  return clipped(join(parts, " + "), width);
}

Strings compact_lines(std::string_view text, Bytes whole_size, std::size_t width) {
  constexpr std::size_t kAtEachEnd = 12;
  constexpr std::size_t kLeastEqual = 6;
  const auto lines = split(text, '\n');
  Strings shown;
  bool is_abridged = false;
  bool has_gap = false;
  for (std::size_t at = 0; at < lines.size(); ++at) {
    // What matters is as often at the end as at the start.
    if (const std::size_t rest = lines.size() - at;
        !has_gap && shown.size() >= kAtEachEnd && rest > kAtEachEnd + 1) {
      shown.push_back(fmt::format("({} lines left out)", rest - kAtEachEnd));
      at += rest - kAtEachEnd;
      has_gap = true;
    }
    shown.push_back(lines[at].empty() ? "(an empty line)" : compact_line(lines[at], width));
    is_abridged = is_abridged || lines[at].size() > width;
    std::size_t more = 0;
    while (at + more + 1 < lines.size() && lines[at + more + 1] == lines[at]) ++more;
    if (more < kLeastEqual) continue;
    shown.push_back(fmt::format("(and {} more lines like it)", more));
    at += more;
  }
  if (is_abridged || has_gap || text.size() < whole_size.count) {
    shown.push_back(fmt::format("({} in all)", to_string(whole_size)));
  }
  return shown.empty() ? Strings{"(nothing)"} : shown;
}

}  // namespace spar::cli
