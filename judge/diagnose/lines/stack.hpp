#pragma once

#include <optional>

#include "diagnose/lines/finding.hpp"

namespace spar {

/// One call that is under way.
struct Frame {
  /// As the tool spells it, perhaps with its class and its parameters.
  std::string function{};
  /// None in a library.
  Place place{};

  /// The function's own name: "sort" for "void std::sort<int*>(int*, int*)".
  std::string short_name() const;
};

/// The innermost call first.
using Stack = std::vector<Frame>;

/// The place that a tool's line gives as FILE:LINE, or as Python does, if it is the author's.
Place place_in(std::string_view line, const Source& source);

/// From `at FUNCTION (FILE:LINE)`, or from Python's `File "FILE", line LINE, in FUNCTION`.
Frame read_frame(std::string_view line, const Source& source);

/// The innermost place that is the author's.
Place innermost_place(const Stack& stack);

/// The recursive call that fills a stack, if it is there at least `times` times.
std::optional<Frame> recursion_in(const Stack& stack, std::size_t times);

/// What to say of such a call.
std::string describe_recursion(const Frame& call);

}  // namespace spar
