#pragma once

#include "shape/input.hpp"

// An inferred shape has rules that the evidence obeys only by accident, and lacks others.

namespace spar::shape {

/// Without the inferred rules whose chance is at least this.
Shape loosened(Shape shape, double least_chance);

/// The shape without one doubtful rule, for each of them, the most doubtful first.
std::vector<Shape> each_loosening(const Shape& shape);

/// The structure alone, with the letters a, b, A and B in every word. Only a validator can tell
/// which of its inputs are valid.
Shape without_rules(Shape shape);

/// With room for every size up to this one.
Shape with_sizes_up_to(Shape shape, Integer size);

/// With room for values from 0 up to this one. Only a validator can tell which of them are right.
Shape with_values_up_to(Shape shape, Integer value);

/// Many problems need two items, and both programs may then be wrong about a single one. So here
/// the first size is at least 2 if it always was, and so is each size that stopped at just 2.
Shape with_two_items(Shape shape);

/// What an input takes for granted that the evidence for the shape does not show. They are
/// printable sentences.
Strings assumptions_of(const Shape& shape, const Input& input);

}  // namespace spar::shape
