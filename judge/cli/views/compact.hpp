#pragma once

#include "support/fs/fd.hpp"
#include "support/text.hpp"

namespace spar::cli {

/// A line in about `width` columns, with its repeats counted: 'a' × 65536 + 'b'. Printable.
std::string compact_line(std::string_view line, std::size_t width);

/// The first and last lines of a text in that way, with equal lines counted too, and then the
/// text's size.
Strings compact_lines(std::string_view text, Bytes whole_size, std::size_t width);

}  // namespace spar::cli
