#pragma once

#include "problem/verdict.hpp"
#include "toolchain/program.hpp"

// TLE, MLE, OLE and RE are decided here, from how the sandbox says that a run ended.

namespace spar {

/// kAccepted means that the run ended well, so that its output decides.
Verdict verdict_of(const Outcome& run, const Program& program);

/// The same for a run whose output is not right. Java and Python exit with 0 when a thread other
/// than the first dies, and then that is the cause.
std::optional<Verdict> verdict_of_lost_thread(const Outcome& run, const Program& program);

/// Why the run gets that verdict, as a sentence.
std::string cause_of(const Outcome& run, Verdict verdict, const Limits& limits);

}  // namespace spar
