#pragma once

#include "grading/check/judge_program.hpp"

// Learns how a checker behaves, by giving it outputs that spar makes up.

namespace spar {

/// Whether it follows CMS's convention: it prints a full score for the answer itself, and a lower
/// one for nonsense.
bool prints_scores(const JudgeProgram& checker, const OpenCase& files, const Workspace& workspace);

/// Whether it finds no fault with outputs that are almost surely wrong.
bool accepts_nonsense(const JudgeProgram& checker, const OpenCase& files,
                      const Workspace& workspace);

}  // namespace spar
