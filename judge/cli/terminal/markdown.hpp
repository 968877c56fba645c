#pragma once

#include "cli/terminal/console.hpp"

namespace spar::cli {

/// Markdown, with tables and $maths$, laid out for the terminal's width. Printable.
std::string rendered_markdown(std::string_view markdown, const Console& console);

}  // namespace spar::cli
