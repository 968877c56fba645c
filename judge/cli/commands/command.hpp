#pragma once

#include "cli/app.hpp"
#include "cli/args/usage.hpp"

// What every command's file needs. Each defines one function `declare_NAME(Usage&)`, which says
// what its options are and what runs it. table.cpp lists them.

namespace spar::cli {

constexpr Exit exit_for(Verdict verdict) {
  if (verdict == Verdict::kJudgeError) return Exit::kBroken;
  return verdict == Verdict::kAccepted ? Exit::kSuccess : Exit::kNotAccepted;
}

}  // namespace spar::cli
