#pragma once

#include <map>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "toolchain/judge_context.hpp"
#include "toolchain/sources/code.hpp"

namespace spar {

/// The slips that could be made in writing a C or C++ text, in the order of the text: another
/// operator, `if` for `while`, a number or size that is off by one, a statement left out. The text
/// is not parsed, so some of them do not compile.
std::vector<Edit> slips_in(std::string_view source);

/// For each local header of a C or C++ source, the lines that its program has code from. The
/// compiler itself says so, in the line table of its assembly.
std::map<std::string, std::set<std::size_t>> lines_in_use(const Source& source,
                                                          const JudgeContext& context);

}  // namespace spar
