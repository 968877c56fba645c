#pragma once

#include "problem/problem.hpp"
#include "store/online/queue.hpp"
#include "toolchain/judge_context.hpp"

namespace spar::online {

/// Does what `spar verify` does, and decides whether the problem can be used. Its document is that
/// command's for one problem, with `passed`, `warnings` and `time_limit_ms`.
Result check_problem(Problem problem, const JudgeContext& context);

/// For a check that could not be made.
Result failed_check(const std::string& reason);

}  // namespace spar::online
