#include "cli/terminal/prose.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "support/unicode.hpp"

namespace spar::cli {
namespace {

constexpr std::size_t kColumnGap = 3;

class Typesetter {
 public:
  /// Unless it `keeps_spaces`, a run of spaces becomes one.
  Typesetter(std::size_t width, const Console& console, bool keeps_spaces = false)
      : width_(width), console_(console), keeps_spaces_(keeps_spaces) {}

  void add(const Phrase& phrase) {
    for (std::string_view rest = phrase.text; !rest.empty();) {
      const std::string_view part =
          rest.substr(0, rest.find_first_of(phrase.is_whole ? "\n" : " \n"));
      word_.text += phrase.style ? console_.paint(*phrase.style, part) : std::string(part);
      word_.width += display_width(part);
      if (part.size() == rest.size()) break;
      end_word();
      const bool ends_line = rest[part.size()] == '\n';
      if (ends_line) lines_.emplace_back();
      gap_ = ends_line ? 0 : keeps_spaces_ ? gap_ + 1 : lines_.back().text.empty() ? 0 : 1;
      rest.remove_prefix(part.size() + 1);
    }
  }

  std::vector<Line> finish() {
    end_word();
    if (lines_.back().text.empty()) lines_.pop_back();
    return std::move(lines_);
  }

 private:
  void end_word() {
    if (word_.text.empty()) return;
    if (!lines_.back().text.empty() && lines_.back().width + gap_ + word_.width > width_) {
      lines_.emplace_back();
      gap_ = 0;
    }
    lines_.back().text.append(gap_, ' ') += word_.text;
    lines_.back().width += std::exchange(gap_, 0) + word_.width;
    word_ = {};
  }

  std::size_t width_;
  const Console& console_;
  bool keeps_spaces_;
  std::vector<Line> lines_{1};
  /// The spaces before the word.
  std::size_t gap_ = 0;
  Line word_;
};

using Rows = std::vector<std::vector<Prose>>;

/// What each column takes if its cells are wrapped at `width`.
std::vector<std::size_t> column_widths(const Rows& rows, std::size_t width,
                                       const Console& console) {
  std::vector<std::size_t> widths;
  for (const std::vector<Prose>& row : rows) {
    widths.resize(std::max(widths.size(), row.size()));
    for (std::size_t column = 0; column < row.size(); ++column) {
      for (const Line& line : lay_out(row[column], width, console))
        widths[column] = std::max(widths[column], line.width);
    }
  }
  return widths;
}

std::size_t table_width(const std::vector<std::size_t>& widths) {
  return std::accumulate(widths.begin(), widths.end(), kColumnGap * (widths.size() - 1));
}

/// The widest columns give way first.
std::vector<std::size_t> fitted_widths(const Rows& rows, std::size_t width,
                                       const Console& console) {
  for (std::size_t most = width;; most = most * 7 / 8) {
    std::vector<std::size_t> widths = column_widths(rows, most, console);
    if (most <= 1 || table_width(widths) <= width) return widths;
  }
}

}  // namespace

std::vector<Line> lay_out(const Prose& prose, std::size_t width, const Console& console) {
  Typesetter typesetter(width, console);
  for (const Phrase& phrase : prose) typesetter.add(phrase);
  return typesetter.finish();
}

std::string wrapped(const std::string& text, std::size_t width) {
  const Console plain = Console::plain(width);
  Typesetter typesetter(width, plain, true);
  typesetter.add({text});
  Strings lines;
  for (const Line& line : typesetter.finish()) lines.push_back(line.text);
  return join(lines, "\n") + (text.ends_with('\n') ? "\n" : "");
}

Strings lay_out_table(const Rows& rows, std::size_t width, const Console& console) {
  const std::vector<std::size_t> widths = fitted_widths(rows, width, console);
  Strings text;
  for (const std::vector<Prose>& row : rows) {
    std::vector<Line> lines(1);
    std::size_t start = 0;
    for (std::size_t column = 0; column < row.size(); start += widths[column++] + kColumnGap) {
      const std::vector<Line> cell = lay_out(row[column], widths[column], console);
      lines.resize(std::max(lines.size(), cell.size()));
      for (std::size_t at = 0; at < cell.size(); ++at) {
        lines[at].text.append(start - lines[at].width, ' ') += cell[at].text;
        lines[at].width = start + cell[at].width;
      }
    }
    for (const Line& line : lines) text.push_back(line.text);
    if (&row == &rows.front())
      text.push_back(console.paint(Style::kFaint,
                                   join(Strings(std::min(table_width(widths), width), "─"), "")));
  }
  return text;
}

}  // namespace spar::cli
