#pragma once

#include <string>
#include <string_view>

namespace spar::cli {

/// `text` with spaces after it up to `width` columns.
std::string padded(std::string_view text, std::size_t width);

/// The same with the spaces before it.
std::string right_aligned(std::string_view text, std::size_t width);

/// `text`, ending in … if it had to be cut to `width` columns.
std::string clipped(std::string_view text, std::size_t width);

/// Each line of `text` with two spaces before it and a line feed after it.
std::string indented(std::string_view text);

}  // namespace spar::cli
