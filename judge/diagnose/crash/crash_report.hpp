#pragma once

#include <optional>

#include "diagnose/lines/finding.hpp"

// Reads what a program said of its own faults.

namespace spar {

/// From the reports of AddressSanitizer and UndefinedBehaviorSanitizer, in their order. Their stack
/// lines read "  at FUNCTION (FILE:LINE)".
Findings read_sanitizer_reports(std::string_view errors, const Source& source);

/// From a Python traceback, or from a stack trace that gives places as FILE:LINE, innermost first.
/// Nothing unless it names a line of the source.
std::optional<Finding> read_traceback(std::string_view errors, const Source& source);

}  // namespace spar
