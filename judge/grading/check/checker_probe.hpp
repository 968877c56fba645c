#pragma once

#include "grading/check/judge_program.hpp"

// Learns how a checker behaves, by giving it outputs that spar makes up.

namespace spar {

/// What a checker under CMS's convention gives the answer itself. Nothing unless it also gives some
/// nonsense less than 1.
std::optional<double> score_of_answer(const JudgeProgram& cms, const OpenCase& files,
                                      const Workspace& workspace);

/// Whether it finds no fault with outputs that are almost surely wrong.
bool accepts_nonsense(const JudgeProgram& checker, const OpenCase& files,
                      const Workspace& workspace);

}  // namespace spar
