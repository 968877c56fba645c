#pragma once

#include <map>
#include <set>

#include "toolchain/judge_context.hpp"

namespace spar {

/// For each local header of a C or C++ source, the lines that its program has code from. The
/// compiler itself says so, in the line table of its assembly.
std::map<std::string, std::set<std::size_t>> lines_in_use(const Source& source,
                                                          const JudgeContext& context);

}  // namespace spar
