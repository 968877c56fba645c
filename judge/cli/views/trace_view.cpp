#include "cli/views/trace_view.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "cli/terminal/layout.hpp"
#include "cli/terminal/prose.hpp"
#include "support/unicode.hpp"

namespace spar::cli {
namespace {

constexpr std::size_t kLabelWidth = 10;

Strings as_drawn(const Strings& letters) {
  Strings drawn;
  for (const std::string& letter : letters) {
    const std::string shown = letter == " " ? "␣" : printable_line(letter);
    drawn.push_back(display_width(shown) == 0 ? "◌" + shown : shown);
  }
  return drawn;
}

std::string labelled_row(const char* label, std::string cells, const Console& console) {
  cells.erase(cells.find_last_not_of(' ') + 1);
  return console.paint(Style::kFaint, padded(fmt::format("  {}", label), kLabelWidth - 1)) + cells +
         '\n';
}

}  // namespace

TraceView::TraceView(const Trace& trace, const Console& console)
    : trace_(trace),
      console_(console),
      text_(as_drawn(trace.text)),
      pattern_(as_drawn(trace.pattern)) {
  for (const Strings* letters : {&text_, &pattern_}) {
    for (const std::string& letter : *letters)
      letter_cell_ = std::max(letter_cell_, display_width(letter) + 1);
  }
  table_cell_ = std::max({table_cell_, letter_cell_, std::to_string(pattern_.size()).size() + 1});
}

std::string TraceView::screen(std::size_t number) const {
  const std::size_t table_count = trace_.table_steps.size();
  const bool is_table = number < table_count;
  const Step& step =
      is_table ? trace_.table_steps[number] : trace_.search_steps[number - table_count];
  const Strings& read = is_table ? pattern_ : text_;
  const char* label = is_table ? "pattern" : "text";
  const std::string title =
      is_table ? fmt::format("Building the table · comparison {} of {}", number + 1, table_count)
               : fmt::format("Searching · comparison {} of {} · a naive search makes {}",
                             number - table_count + 1, trace_.search_steps.size(),
                             trace_.naive_comparisons);
  const std::size_t known =
      is_table ? step.i + (step.action == Step::Action::kFallBack ? 0 : 1) : pattern_.size();
  return fmt::format(
      "{}\n\n{}\n{}\n{}{}", console_.paint(Style::kBold, title),
      tables(window_on(is_table ? step.i : step.j, pattern_.size(), table_cell_), known),
      picture(step, read, label), paragraph(comparison(step, read, label)), paragraph(step.reason));
}

std::string TraceView::whole() const {
  std::string text =
      console_.paint(Style::kBold, "Building the table") + '\n' +
      paragraph(
          "A border is a start of a word that is also its end. lps[i] is the length of the longest "
          "border of pattern[0..i], short of the whole. The pattern is searched for in itself:") +
      '\n';
  for (const Step& step : trace_.table_steps) {
    text += paragraph(fmt::format("i = {}, j = {}: {} {} {}. {}", step.i, step.j, pattern_[step.i],
                                  step.is_equal() ? "=" : "≠", pattern_[step.j], step.reason));
  }
  const std::size_t columns = window_on(0, pattern_.size(), table_cell_).count;
  for (std::size_t first = 0; first < pattern_.size(); first += columns) {
    text += '\n' + tables({first, std::min(columns, pattern_.size() - first)}, pattern_.size());
  }

  text += '\n' + console_.paint(Style::kBold, "Searching") + '\n';
  const std::vector<Step>& steps = trace_.search_steps;
  for (std::size_t first = 0, last = 0; last < steps.size(); ++last) {
    if (steps[last].action == Step::Action::kAdvance && last + 1 < steps.size()) continue;
    const std::string lead = first == last ? fmt::format("Comparison {}:", last + 1)
                                           : fmt::format("Comparisons {}–{}: {} equal, then",
                                                         first + 1, last + 1, last - first);
    text += picture(steps[last], text_, "text") +
            paragraph(lead + ' ' + comparison(steps[last], text_, "text")) +
            paragraph(steps[last].reason) + '\n';
    first = last + 1;
  }
  return text + summary();
}

std::string TraceView::summary() const {
  Strings places;
  for (const std::size_t place : trace_.matches) places.push_back(std::to_string(place));
  return console_.paint(Style::kBold, "Result") + '\n' +
         paragraph(places.empty() ? "The pattern does not occur."
                                  : fmt::format("The pattern occurs at {}.", join(places, ", "))) +
         paragraph(fmt::format("KMP made {}, after {} for the table. A naive search makes {}.",
                               count_of(trace_.search_steps.size(), "comparison"),
                               trace_.table_steps.size(), trace_.naive_comparisons));
}

TraceView::Window TraceView::window_on(std::size_t position, std::size_t length,
                                       std::size_t cell) const {
  const std::size_t count =
      std::clamp<std::size_t>((console_.width() - kLabelWidth - 2) / cell, 1, length);
  return {std::min(position - std::min(position, count * 2 / 3), length - count), count};
}

std::string TraceView::tables(Window window, std::size_t known) const {
  const auto row = [&](const char* label, const auto& entry) {
    std::string cells;
    for (std::size_t at = window.first; at < window.first + window.count; ++at)
      cells += right_aligned(entry(at), table_cell_);
    return labelled_row(label, cells, console_);
  };
  return row("index", [](std::size_t at) { return std::to_string(at); }) +
         row("pattern", [&](std::size_t at) { return pattern_[at]; }) +
         row("lps",
             [&](std::size_t at) { return at < known ? std::to_string(trace_.lps[at]) : "·"; }) +
         row("next",
             [&](std::size_t at) { return at <= known ? std::to_string(trace_.next[at]) : "·"; });
}

std::string TraceView::picture(const Step& step, const Strings& read, const char* label) const {
  const std::size_t shift = step.i - step.j;
  const Window window =
      window_on(step.i, std::max(read.size(), shift + pattern_.size()), letter_cell_);
  const std::size_t end = window.first + window.count;
  const auto row = [&](const char* name, const Strings& letters, std::size_t start) {
    std::string cells = start < window.first ? "…" : " ";
    for (std::size_t at = window.first; at < std::min(end, start + letters.size()); ++at) {
      const std::string cell = right_aligned(at < start ? "" : letters[at - start], letter_cell_);
      const Style style = at < step.i || step.is_equal() ? Style::kGood : Style::kBad;
      cells += at >= shift && at <= step.i ? console_.paint(style, cell) : cell;
    }
    return labelled_row(name, start + letters.size() > end ? cells + " …" : cells, console_);
  };
  const auto pointer = [&](const char* arrow, const std::string& note) {
    const std::size_t column = kLabelWidth + (step.i - window.first + 1) * letter_cell_;
    const bool fits_after = column + note.size() < console_.width();
    return console_.paint(Style::kNotice, fits_after ? right_aligned(arrow, column) + ' ' + note
                                                     : right_aligned(note + ' ' + arrow, column)) +
           '\n';
  };
  return pointer("↓", fmt::format("i = {}", step.i)) + row(label, read, 0) +
         row("pattern", pattern_, shift) + pointer("↑", fmt::format("j = {}", step.j));
}

std::string TraceView::comparison(const Step& step, const Strings& read, const char* label) const {
  if (step.is_equal())
    return fmt::format("{}[{}] and pattern[{}] are both {}.", label, step.i, step.j, read[step.i]);
  return fmt::format("{}[{}] is {}, but pattern[{}] is {}.", label, step.i, read[step.i], step.j,
                     pattern_[step.j]);
}

std::string TraceView::paragraph(const std::string& text) const {
  std::string lines;
  for (const Line& line : lay_out({{text}}, console_.width() - 2, console_))
    lines += "  " + line.text + '\n';
  return lines;
}

}  // namespace spar::cli
