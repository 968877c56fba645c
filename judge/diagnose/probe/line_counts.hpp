#pragma once

#include <map>

#include "diagnose/lines/examination.hpp"

// Finds which lines a run reaches: with gcov in C and C++, and with a probe in Python and Java. A
// probe writes lines of `COUNT SECONDS PLACE`, of which the last for a place holds. In Java, PLACE
// is a line's number, and COUNT is always 1.

namespace spar {

struct LineCount {
  std::uint64_t runs = 0;
  /// In Python: the time of all those runs, without the author's own functions that they called.
  Duration time{};
};

/// It may lack a line that has no code of its own. It is empty if the lines could not be counted.
using LineCounts = std::map<Place, LineCount>;

/// The source and the language of a variant for LineCounter, in a language that has probes.
Source with_line_counts(Source source);
Language counting_lines(const Source& source);

class LineCounter {
 public:
  LineCounter(const Examination& examination, const Variant& variant);

  /// Counting slows Python down. It can start after a `delay`, so as to reach a late part of a run.
  LineCounts count(const OpenCase& files, Duration cpu, Duration delay = {}) const;

 private:
  LineCounts count_with_gcov(const OpenCase& files, Duration cpu) const;

  const Examination& examination_;
  const Program* program_;
  std::unique_ptr<Program> gcov_;
};

/// Those of the failing run, from the examination's own rebuild.
LineCounts count_failing_lines(const Examination& examination);

/// Whether the counts show that a line was not reached.
bool is_unreached(const LineCounts& counts, const Place& place, Syntax syntax);

}  // namespace spar
