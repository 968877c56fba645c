#pragma once

#include <string>

namespace spar::online {

/// HTML in the Markdown stays text. Maths becomes <x-equation>. The addresses of links and images
/// are left as they are, for the page to judge.
std::string html_from_markdown(const std::string& markdown);

}  // namespace spar::online
