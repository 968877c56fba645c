#pragma once

#include "study/benchmark.hpp"

namespace spar::cli {

/// A comparison as one web page, which has no script and loads nothing.
std::string comparison_page(const Problem& problem, const Benchmark& benchmark,
                            std::size_t repeats);

}  // namespace spar::cli
