#pragma once

#include <stop_token>

#include "grading/checker.hpp"
#include "grading/report.hpp"

namespace spar {

/// The verdict that a run earns by how it ended. kAccepted means that its output decides.
Verdict classify(const Ending& run, bool was_refused_memory);

/// A run on a case, with all that it left.
struct Attempt {
  CaseResult result{};
  Outcome run{};
  Fd output{};
};

/// Judges one program on single cases. Any number of threads may share it.
struct Trial {
  const Program& program;
  const Checker& checker;
  Limits limits;
  const Workspace& workspace;
  Bytes evidence_size = kUsualEvidence;

  Attempt attempt(const OpenCase& files, const std::stop_token& cancel = {}) const;

  /// A fault of the judge or of the checker is a result too, with the verdict kJudgeError.
  CaseResult judge(const Case& files, const std::stop_token& cancel = {}) const;
};

}  // namespace spar
