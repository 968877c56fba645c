#pragma once

#include "diagnose/explain.hpp"
#include "shape/input.hpp"

namespace spar {

/// A failing input, read by the shape of its problem.
struct ShapedFailure {
  InputShape known;
  /// Those of its rules that smaller inputs obey. Nothing if there is no shape that reads it.
  std::optional<shape::Shape> rules{};
  shape::Input input{};

  /// `notes` is told of a shape file that cannot be used.
  static ShapedFailure of(const SolutionTester& tester, const FailureOrigin& origin,
                          Strings& notes);

  /// Says in `result` what vouches for an input that was made with this shape.
  void vouch_for(const std::string& text, const SolutionTester& tester, Explanation& result) const;
};

}  // namespace spar
