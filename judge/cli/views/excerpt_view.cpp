#include "cli/views/views.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "cli/terminal/layout.hpp"
#include "support/unicode.hpp"

namespace spar::cli {
namespace {

constexpr std::size_t kMostLines = 10;

std::size_t widest(const Strings& lines) {
  std::size_t width = 0;
  for (const std::string& line : lines) width = std::max(width, display_width(line));
  return width;
}

Strings all_lines(const Excerpt& excerpt) {
  const std::string text = replace_all(excerpt.text, "\r\n", "\n");
  Strings lines;
  for (const std::string_view line : split(text, '\n')) lines.push_back(printable_line(line));
  return lines;
}

/// Or one above the other, if they are too wide for that.
std::string side_by_side(const Strings& expected, const Strings& output, const Console& console) {
  const auto title = [&](std::string_view text) { return console.paint(Style::kBold, text); };
  const std::size_t column = std::max<std::size_t>(widest(expected) + 5, 13);
  if (column + 2 + widest(output) > console.width()) {
    return fmt::format("{}\n{}{}\n{}", title("expected"), indented(join(expected, "\n")),
                       title("yours"), indented(join(output, "\n")));
  }
  std::string text = title(padded("expected", column)) + title("yours") + '\n';
  for (std::size_t row = 0; row < std::max(expected.size(), output.size()); ++row) {
    const std::string left = row < expected.size() ? expected[row] : "";
    std::string right = row < output.size() ? output[row] : "";
    right.erase(right.find_last_not_of(' ') + 1);
    const Style style = trim(left) == trim(right) ? Style::kGood : Style::kBad;
    text +=
        "  " + (right.empty() ? left : padded(left, column) + console.paint(style, right)) + '\n';
  }
  return text;
}

std::string difference(const Evidence& evidence, const Console& console) {
  const std::size_t width = console.width() - 2;
  const bool shows_all = fits(evidence.expected, width) && fits(evidence.output, width);
  if (shows_all || (evidence.expected_context + evidence.output_context).empty()) {
    return side_by_side(lines_of(evidence.expected, width), lines_of(evidence.output, width),
                        console);
  }
  return console.section("around the difference",
                         fmt::format("expected  {}\nyours     {}", evidence.expected_context,
                                     evidence.output_context));
}

}  // namespace

Strings lines_of(const Excerpt& excerpt, std::size_t width) {
  if (excerpt.text.empty()) return {"(nothing)"};
  Strings lines = all_lines(excerpt);
  lines.resize(std::min(lines.size(), kMostLines));
  for (std::string& line : lines) line = clipped(line, width);
  if (!fits(excerpt, width))
    lines.push_back(fmt::format("({} in all)", to_string(excerpt.whole_size)));
  return lines;
}

bool fits(const Excerpt& excerpt, std::size_t width) {
  const Strings lines = all_lines(excerpt);
  return !excerpt.is_cut() && lines.size() <= kMostLines && widest(lines) <= width;
}

std::string outputs_of(const CaseResult& failure, const Console& console) {
  const Evidence& evidence = *failure.evidence;
  std::string text;
  if (const auto& exchange = evidence.exchange) {
    text = console.section("exchange (> yours, < the interactor's)",
                           exchange->empty() ? "(nothing)" : *exchange);
  } else if (failure.verdict == Verdict::kWrongAnswer) {
    text = difference(evidence, console);
  } else if (!evidence.output.text.empty()) {
    text = console.section("your output so far",
                           join(lines_of(evidence.output, console.width() - 2), "\n") + '\n');
  }
  return text + console.section("hint", evidence.hint);
}

}  // namespace spar::cli
