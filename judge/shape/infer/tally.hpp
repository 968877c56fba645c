#pragma once

#include <set>

#include "shape/input.hpp"

namespace spar::shape {

/// How the values of a field compare with those of an expression of earlier ones.
struct Contrast {
  Expression other;
  /// The least and the greatest value of the expression, and of the field less the expression.
  Range others{kLargest, -kLargest};
  Range gaps{kLargest, -kLargest};
  bool was_equal = false;
  /// How often they should have been equal, if the field is drawn from 1 to the expression.
  double expected_equals = 0;
  /// The first few different pairs of values, and different values of the expression.
  std::set<std::pair<Integer, Integer>> pairs{};
  std::set<Integer> different_others{};
};

/// What the evidence has for one number.
struct Tally {
  Range seen{kLargest, -kLargest};
  std::size_t count = 0;
  /// The first few different values.
  std::set<Integer> values{};
  /// The greatest value less its position.
  Integer most_past_position = -kLargest;
  bool is_all_even = true;
  bool is_all_odd = true;
  bool is_all_prime = true;
  std::vector<Contrast> contrasts{};
};

/// By FieldId.
std::vector<Tally> tally_numbers(const Shape& shape, const std::vector<Input>& inputs);

}  // namespace spar::shape
