#pragma once

#include "grading/arbiter.hpp"

// Learns how a checker behaves, by giving it outputs that spar makes up.

namespace spar {

/// Whether it follows CMS's convention: it prints a full score for the answer itself, and a lower
/// one for nonsense.
bool prints_scores(const Arbiter& checker, const OpenCase& files, const Workspace& workspace);

/// Whether it finds no fault with outputs that are almost surely wrong.
bool accepts_nonsense(const Arbiter& checker, const OpenCase& files, const Workspace& workspace);

}  // namespace spar
