#pragma once

#include "cli/terminal/console.hpp"
#include "grading/report.hpp"
#include "problem/problem.hpp"

namespace spar::cli {

/// A report as the terminal shows it.
class ReportView {
 public:
  ReportView(const Console& console, const Problem& problem, const Source& source)
      : console_(console), problem_(problem), source_(source) {}

  /// One line, for a report that is still growing.
  std::string progress(const Report& report) const;

  /// The verdict, with its cause, time and memory.
  std::string summary(const Report& report) const;

  /// In one plain line, for a report with no failure.
  static std::string acceptance(const Report& report);

  /// A failed case's input and output.
  std::string details(const CaseResult& failure) const;

  /// Each case with its input, output and stderr, for a verbose report.
  std::string every_case(const Report& report) const;

  /// The outputs that had no answer to be checked by.
  std::string unchecked(const Report& report) const;

  /// A list of the failed cases, if there are several.
  std::string other_failures(const Report& report) const;

 private:
  std::string heading(const Report& report) const;
  std::string verdict_line(const Report& report) const;

  const Console& console_;
  const Problem& problem_;
  const Source& source_;
};

}  // namespace spar::cli
