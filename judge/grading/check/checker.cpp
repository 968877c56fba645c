#include "grading/check/checker.hpp"

#include <fmt/format.h>

#include "grading/check/checker_probe.hpp"
#include "grading/check/compare_output.hpp"

namespace spar {
namespace {

std::string distrust_of(const JudgeProgram& checker) {
  return fmt::format("the checker {} cannot fail: it accepts nonsense too", checker.name());
}

}  // namespace

Checker::Checker(const Problem& problem, const JudgeContext& context)
    : problem_(problem), workspace_(context.cache.workspace()), progress_(context.progress) {
  if (!problem.checking.checker.empty())
    checker_.emplace(problem.checking.checker, problem, context);
  if (!problem.checking.interactor.empty())
    interactor_.emplace(problem.checking.interactor, problem, context);
}

CheckResult Checker::check(const Pass& pass, const Fd& output) const {
  if (problem_.checking.checker.empty()) return {compare_with_answer(pass.files, output)};
  // After an interactor, a checker may well have nothing left to reject.
  if (!interactor_) std::call_once(is_probed_, [&] { probe(pass.files); });
  CheckResult decision = checker_->decide(checker_->check(pass, output));

  // Any program exits with 0 unless it is told otherwise, but none exits with 42 by accident.
  const bool is_doubtful = cannot_fail_ && checker_->convention() != Convention::kKattis;
  if (is_doubtful && !decision.mismatch && compare_with_answer(pass.files, output)) {
    throw JudgeError(distrust_of(*checker_) +
                     ". So it cannot tell whether this output, which differs from the answer, is "
                     "right. A checker rejects an output by exiting with 1, or by printing the "
                     "score 0 under --convention cms.");
  }
  return decision;
}

CheckResult Checker::conclude(const Pass& pass, const JudgeOutput& reply) const {
  CheckResult decision = interactor()->decide(reply);
  if (decision.mismatch) return decision;
  if (checker_) {
    return check(pass, decision.summary ? std::move(decision.summary) : workspace_.new_file());
  }
  if (!decision.summary) return decision;

  if (!trim(read_start(pass.files.answer, kibibytes(1))).empty()) {
    decision.mismatch = compare_with_answer(pass.files, decision.summary);
    if (decision.mismatch) decision.mismatch->message.insert(0, "in the interactor's tout, ");
  } else if (!pass.files.has_answer && size_of(decision.summary) > Bytes{}) {
    progress_.warn("the interactor writes to tout, but there is no answer to compare that with");
  }
  return decision;
}

std::optional<Mismatch> Checker::compare_with_answer(const OpenCase& files,
                                                     const Fd& output) const {
  return compare(files.answer, output,
                 files.rules.comparison.value_or(problem_.checking.comparison));
}

void Checker::probe(const OpenCase& first) const {
  const bool may_be_cms = checker_->was_guessed() && checker_->convention() == Convention::kTestlib;
  if (may_be_cms && prints_scores(*checker_, first, workspace_)) {
    const JudgeProgram cms = checker_->under(Convention::kCms);
    checker_.emplace(cms);
    return;
  }
  // One case may be so small that anything goes.
  const auto is_lax_on = [&](const OpenCase& files) {
    return accepts_nonsense(*checker_, files, workspace_);
  };
  const auto is_lax_at_both_ends_of = [&](const std::vector<Case>& cases) {
    return cases.empty() ||
           (is_lax_on({cases.front(), workspace_}) && is_lax_on({cases.back(), workspace_}));
  };
  cannot_fail_ = is_lax_on(first) && is_lax_at_both_ends_of(problem_.cases.samples) &&
                 is_lax_at_both_ends_of(problem_.cases.secrets);
  if (cannot_fail_) progress_.warn(distrust_of(*checker_));
}

}  // namespace spar
