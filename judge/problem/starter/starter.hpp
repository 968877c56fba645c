#pragma once

#include "problem/problem.hpp"
#include "shape/shape.hpp"

namespace spar {

/// In a template, the line that holds this gives way to the code that reads the input.
constexpr const char* kReadingMark = "spar:read";

/// The shape that the samples have. No other case is looked at, since anyone may see a starter.
/// Nothing if no shape fits, or if a starter of this problem must not read by an inferred one.
std::optional<shape::Shape> shape_of_samples(const Problem& problem, Duration time_limit);

/// The problem's stored shape, or else that of its samples. InputError if the stored one is faulty.
std::optional<shape::Shape> shape_for_starter(const Problem& problem);

/// The code that reads the input: by `shape` if there is one, and otherwise by `input`. Empty if
/// the language's table does not say how to read every part.
std::string reading_code(const std::optional<shape::Shape>& shape,
                         const std::vector<InputPart>& input, const Language& language);

/// A new source: the template `model`, with `code` at its mark.
std::string starter_for(const std::string& model, std::string code);

}  // namespace spar
