#pragma once

#include <string>
#include <string_view>

namespace spar {

/// Markdown for the LaTeX that statements are written in. Maths stays as it is, between $ signs. Of
/// a command that it does not know, the text in braces stays.
std::string markdown_from_tex(std::string_view tex);

}  // namespace spar
