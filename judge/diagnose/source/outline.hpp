#pragma once

#include <optional>
#include <span>
#include <vector>

#include "toolchain/sources/code.hpp"

// The larger parts of a source, as far as its tokens show them.

namespace spar {

/// From one token to another, both included.
struct Extent {
  std::size_t first;
  std::size_t last;
};

/// The innermost loop whose lines include all from `first_line` to `last_line`.
std::optional<Extent> loop_around(const Code& code, std::size_t first_line, std::size_t last_line);

/// The braces of each function that is not inside another. Python has none.
std::vector<Extent> function_bodies(const Code& code);

/// The statements that print to standard output.
std::vector<Extent> print_statements(const Code& code);

/// Whether a piece of code reads standard input.
bool reads_input(std::string_view code);

}  // namespace spar
