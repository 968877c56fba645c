#pragma once

#include "cli/terminal/console.hpp"
#include "grading/report.hpp"

namespace spar::cli {

/// The first lines of a file, printable and cut to `width`, with a last line that gives the file's
/// size if any of it is left out.
Strings lines_of(const Excerpt& excerpt, std::size_t width);

/// Whether those lines show all of it.
bool fits(const Excerpt& excerpt, std::size_t width);

/// What a failure's output shows: how it differs from the answer, or the exchange. Then any hint.
std::string outputs_of(const CaseResult& failure, const Console& console);

}  // namespace spar::cli
