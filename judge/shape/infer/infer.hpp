#pragma once

#include "shape/shape.hpp"
#include "support/units.hpp"

namespace spar::shape {

/// An input that is known to be valid.
struct Example {
  /// What a message calls it.
  std::string name;
  std::string text;
};

struct Inference {
  std::optional<Shape> shape{};
  /// If there is no shape: where the inputs stopped making sense. It is printable.
  std::string obstacle{};
};

/// The shortest shape that fits all the examples, with every rule that holds throughout them.
Inference infer(const std::vector<Example>& examples,
                Duration time_limit = std::chrono::seconds(3));

/// Any lines of the characters in `text`. It is of use only where a validator has the last word.
Shape any_lines_like(std::string_view text);

}  // namespace spar::shape
