#pragma once

#include "diagnose/probe/line_counts.hpp"

namespace spar {

/// Which lines the failing input runs, beside those that the other cases run.
class LineUse {
 public:
  explicit LineUse(const Examination& examination);

  bool is_unreached(const Place& place) const { return spar::is_unreached(own_, place, syntax_); }

  /// Whether the failing inputs run the line, and those that pass seldom do.
  bool is_rare(const Place& place) const;

  /// None unless they are very few.
  Findings rare_lines() const;

 private:
  Syntax syntax_;
  LineCounts own_;
  std::vector<LineCounts> passing_;
  std::vector<LineCounts> failing_;
};

}  // namespace spar
