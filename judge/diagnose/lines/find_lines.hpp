#pragma once

#include "diagnose/explanation.hpp"
#include "diagnose/lines/examination.hpp"

namespace spar {

/// For a failure that a small input shows. The examination needs its rebuilds.
Findings find_faults(const Examination& examination);

/// Where a program that is over a limit spends its time or its memory.
Findings find_costs(const Examination& examination);

/// Puts the best of the findings into an explanation, whose growth must be there already.
void present(Findings findings, const Source& source, Explanation& explanation);

/// The pitfalls that a compile error shows: the lines that one of the language's hints is about.
Findings find_compile_pitfalls(std::string_view errors, const Source& source);

}  // namespace spar
