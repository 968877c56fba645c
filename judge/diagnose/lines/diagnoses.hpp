#pragma once

#include "diagnose/lines/examination.hpp"

// The ways to find a failure's cause in the source. line_search.cpp says when each is used.

namespace spar {

/// From the program's own traceback, or from the sanitizers.
Findings find_crash(const Examination& examination);

/// Well-known slips that show in the output or in the exit code.
Findings find_pitfalls(const Examination& examination);

Findings find_uninitialised(const Examination& examination);
Findings find_warnings(const Examination& examination);

/// Lines that the failing input runs and passing inputs seldom do, and small changes to one line
/// after which every small case passes.
Findings find_by_other_cases(const Examination& examination);

/// Where a program that is too slow spends its time, and whether PyPy would be fast enough.
Findings find_hot_lines(const Examination& examination);
Findings find_pypy_passes(const Examination& examination);

/// The loop or recursion that never ends, or the line that waits.
Findings find_stuck(const Examination& examination);

/// The arrays and lines that take most memory.
Findings find_memory(const Examination& examination);

/// The names of some findings. A plain hot line is one in which no slow call is known.
constexpr const char* kPlainHotLine = "hot-line";
constexpr const char* kPypyPasses = "pypy";
constexpr const char* kWrapping = "32-bit-wrapping";
constexpr const char* kSmallChange = "small-change";

/// The source's language, run so that the samples of a stuck program follow its lines.
Language following_lines(const Source& source);

/// C or C++, with the warnings that find_warnings reads.
Language with_warnings(Language language);

}  // namespace spar
