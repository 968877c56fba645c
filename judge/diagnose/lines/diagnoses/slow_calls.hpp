#pragma once

#include <string>
#include <vector>

#include "support/regex.hpp"
#include "toolchain/languages/language.hpp"

namespace spar {

/// A use of the library that looks cheap and is not.
struct SlowCall {
  Syntax syntax;
  std::string name;
  /// As in "the time is spent in TITLE".
  const char* title;
  /// What the hot line must hold, and the library's functions under it, the outermost first.
  Regex line;
  Regex beneath;
  const char* advice;
  /// Of all the time.
  double least_share = 0.2;
  /// In Python, for each run of the line. A line of plain arithmetic takes less than 1.
  double least_microseconds = 3;
};

/// The name of the row for a copied string or container.
constexpr const char* kCopy = "copy";

/// The first row that fits counts.
const std::vector<SlowCall>& slow_calls();

}  // namespace spar
