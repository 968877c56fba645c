#pragma once

#include "diagnose/explanation.hpp"

// Reads what a program said as it died.

namespace spar {

/// From the report of AddressSanitizer or UndefinedBehaviorSanitizer, whose stack lines read
/// "  at FILE:LINE". Nothing if there is no report.
std::optional<Finding> read_sanitizer_report(std::string_view errors, const Source& source);

/// From a Python traceback, or from a stack trace that gives places as FILE:LINE, innermost first.
/// Nothing unless it names a line of the source.
std::optional<Finding> read_traceback(std::string_view errors, const Source& source);

}  // namespace spar
