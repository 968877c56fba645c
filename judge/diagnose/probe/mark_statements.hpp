#pragma once

#include <string>

namespace spar {

/// A Java source in which each statement first calls SparLines.reach with its line. Java has no
/// tool of its own that counts lines.
std::string with_marked_statements(std::string text);

}  // namespace spar
