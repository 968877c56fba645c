#pragma once

#include "cli/console.hpp"
#include "grading/report.hpp"

namespace spar::cli {

/// The first lines of a file, printable and cut to `width`, with a last line that gives the file's
/// size if any of it is left out.
Strings lines_of(const Excerpt& excerpt, std::size_t width);

/// Whether those lines show all of it.
bool fits(const Excerpt& excerpt, std::size_t width);

/// The expected output beside the actual one, or the place where they part if they are too long.
std::string difference(const Evidence& evidence, const Console& console);

}  // namespace spar::cli
