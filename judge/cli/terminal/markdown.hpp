#pragma once

#include <string>
#include <string_view>

#include "cli/terminal/console.hpp"

namespace spar::cli {

/// Markdown, with tables and $maths$, laid out for the terminal's width. Printable.
std::string rendered_markdown(std::string_view markdown, const Console& console);

/// A TeX formula as a terminal can show it: `1 \le n \le 10^5` gives 1 ≤ n ≤ 10⁵. What has no plain
/// form stays as it is written.
std::string plain_maths(std::string_view tex);

}  // namespace spar::cli
