#pragma once

#include <array>
#include "cli/terminal/console.hpp"
#include "study/benchmark.hpp"

namespace spar::cli {

/// The columns of a family's table, on a terminal and in the page.
constexpr std::array kRaceColumns{"time", "spread", "memory", "ratio", "growth"};
std::array<std::string, kRaceColumns.size()> cells_of(const Measurement& one);

/// Its median as a share of the family's greatest. 0 if it has none.
double share_of_slowest(const Measurement& one, const FamilyResult& family);

/// These three are printable.
std::string heading_of(const FamilyResult& family);
std::string remark_on(const Measurement& one);
std::string verdict_of(const Report& report);

/// How the user's own solutions did on all cases.
std::string describe_verdicts(const Benchmark& benchmark, const Console& console);

/// One family's table, with bars.
std::string describe(const FamilyResult& family, const Benchmark& benchmark,
                     const Console& console);

}  // namespace spar::cli
