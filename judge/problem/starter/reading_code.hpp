#pragma once

#include "shape/shape.hpp"
#include "toolchain/languages/language.hpp"

namespace spar {

/// The text of the comment that marks where the user goes on.
constexpr const char* kSolutionComment = "Your solution goes here.";

/// The code that reads an input of this shape. Empty if the language's table is not enough for it.
/// It holds kSolutionComment only if that belongs inside a loop.
std::string reading_code(const shape::Shape& shape, const Language& language);

}  // namespace spar
