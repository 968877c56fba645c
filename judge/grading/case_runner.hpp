#pragma once

#include <stop_token>

#include "grading/check/checker.hpp"
#include "grading/report.hpp"

namespace spar {

/// A run on a case, with all that it left.
struct CaseRun {
  CaseResult result{};
  Outcome outcome{};
  Fd output{};
  /// Empty unless the output was checked.
  CheckResult check{};
  std::optional<std::string> exchange{};
};

/// Judges one program on single cases. Any number of threads may share it.
struct CaseRunner {
  const Program& program;
  const Checker& checker;
  Limits limits;
  const Workspace& workspace;
  Bytes evidence_size = kUsualEvidence;
  /// Further settings for each run, such as its environment.
  Command request{};
  /// Whether a case that passes keeps its evidence too, and each keeps more of its stderr.
  bool is_verbose = false;

  CaseRun run(const OpenCase& files, const std::stop_token& cancel = {}) const;

  /// A fault of the judge or of the checker is a result too, with the verdict kJudgeError.
  CaseResult judge(const Case& files, const std::stop_token& cancel = {}) const;
};

}  // namespace spar
