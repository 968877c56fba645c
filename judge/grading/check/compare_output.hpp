#pragma once

#include <optional>

#include "grading/check/mismatch.hpp"
#include "problem/problem.hpp"

namespace spar {

/// Nothing if the output is right. Takes linear time and constant memory.
std::optional<Mismatch> compare(const Fd& answer, const Fd& output, const Comparison& rules);

}  // namespace spar
