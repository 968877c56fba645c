#pragma once

#include "cli/terminal/console.hpp"
#include "study/trace.hpp"

namespace spar::cli {

/// A trace as the terminal shows it.
class TraceView {
 public:
  TraceView(const Trace& trace, const Console& console);

  /// The steps of the table, and then those of the search.
  std::size_t step_count() const { return trace_.table_steps.size() + trace_.search_steps.size(); }

  /// One screen, for the step of that number from 0.
  std::string screen(std::size_t number) const;

  /// Every step. Those of the search have one picture for each place of the pattern.
  std::string whole() const;

  /// The matches, and the comparisons beside those of a naive search.
  std::string summary() const;

 private:
  /// The positions from `first` that a picture has room for.
  struct Window {
    std::size_t first;
    std::size_t count;
  };

  Window window_on(std::size_t position, std::size_t length, std::size_t cell) const;
  std::string tables(Window window, std::size_t known) const;
  std::string picture(const Step& step, const Strings& read, const char* label) const;
  std::string comparison(const Step& step, const Strings& read, const char* label) const;
  std::string paragraph(const std::string& text) const;

  const Trace& trace_;
  const Console& console_;
  /// Each letter as it is drawn, and the columns that the widest takes with a space before it.
  Strings text_;
  Strings pattern_;
  std::size_t letter_cell_ = 2;
  std::size_t table_cell_ = 3;
};

}  // namespace spar::cli
