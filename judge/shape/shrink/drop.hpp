#pragma once

#include "shape/input.hpp"

namespace spar::shape {

/// Some of the things that a size counts, numbered from 0.
struct Span {
  Integer first = 0;
  Integer end = 0;

  Integer size() const { return end - first; }
};

/// What becomes of the values that name a dropped thing, or a later one.
enum class Renumbering {
  /// Later things move up. A dropped vertex merges with a neighbour, and a pointer to a dropped
  /// item follows that item's own.
  kMerge,
  /// Later things move up. A dropped vertex takes its edges with it, and a permutation loses
  /// the dropped values.
  kDelete,
  /// Values only come down into their ranges.
  kNone
};

/// Which things to drop where a size has this value. Its occurrences are numbered from 0.
using SpanChoice = std::function<Span(Integer value, std::size_t occurrence)>;

/// The input with lower values of one size, and without the items that it no longer counts. The
/// result may break a relation.
std::optional<Input> without(const Shape& shape, Input input, FieldId size,
                             const SpanChoice& choose, Renumbering renumbering);

/// The values of a size, in the order of the text.
std::vector<Integer> values_of(const Shape& shape, const Input& input, FieldId size);

/// The greatest value of any size.
Integer largest_size(const Shape& shape, const Input& input);

/// The start of each long list and block, so that the largest size is about `size`. What made the
/// input slow to solve usually stays.
Input scaled_down(const Shape& shape, Input input, Integer size);

}  // namespace spar::shape
