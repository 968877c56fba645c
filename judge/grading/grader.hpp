#pragma once

#include <functional>

#include "grading/cases/case_sets.hpp"
#include "grading/report.hpp"
#include "problem/scoring.hpp"

namespace spar {

/// The one way from a source to a report.
struct Grader {
  const Problem& problem;
  const JudgeContext& context;
  /// Asked only once the source has compiled, since cases may take a while to make.
  std::function<CaseSet()> cases;
  bool keep_going = false;
  /// Hears of the report each time that it grows.
  std::function<void(const Report&)> observer = [](const Report&) {};
  /// How much of a failed case's input, answer and output is kept.
  Bytes evidence_size = kUsualEvidence;
  /// As in CaseRunner.
  bool is_verbose = false;

  /// A fault of the judge or the problem is a report too, with the verdict kJudgeError.
  Report grade(const Source& source) const;
};

/// Adds up the results of all of a problem's cases. JudgeError if its checker gave scores that the
/// format forbids.
Score score_of(const Scoring& scoring, const std::vector<CaseResult>& cases);

}  // namespace spar
