#include "grading/checker.hpp"

#include <fmt/format.h>

#include "grading/checker_probe.hpp"
#include "grading/compare.hpp"

namespace spar {
namespace {

std::string distrust_of(const Arbiter& checker) {
  return fmt::format("the checker {} cannot fail: it accepts nonsense too", checker.name());
}

}  // namespace

Checker::Checker(const Problem& problem, const Workshop& workshop)
    : problem_(problem), workspace_(workshop.cache.workspace()), progress_(workshop.progress) {
  if (!problem.checker.empty()) checker_.emplace(problem.checker, problem, workshop);
  if (!problem.interactor.empty()) interactor_.emplace(problem.interactor, problem, workshop);
}

Ruling Checker::check(const Pass& pass, const Fd& output) const {
  if (problem_.checker.empty()) return {compare_with_answer(pass.files, output)};
  // After an interactor, a checker may well have nothing left to reject.
  if (!interactor_) std::call_once(is_probed_, [&] { probe(pass.files); });
  Ruling ruling = checker_->ruling(checker_->check(pass, output));

  // Any program exits with 0 unless it is told otherwise, but none exits with 42 by accident.
  const bool is_doubtful = cannot_fail_ && checker_->convention() != Convention::kKattis;
  if (is_doubtful && !ruling.mismatch && compare_with_answer(pass.files, output)) {
    throw JudgeError(distrust_of(*checker_) +
                     ". So it cannot tell whether this output, which differs from the answer, is "
                     "right. A checker rejects an output by exiting with 1, or by printing the "
                     "score 0 under --convention cms.");
  }
  return ruling;
}

Ruling Checker::conclude(const Pass& pass, const Arbiter::Said& said) const {
  Ruling ruling = interactor()->ruling(said);
  if (ruling.mismatch) return ruling;
  if (checker_) {
    return check(pass, ruling.summary ? std::move(ruling.summary) : workspace_.new_file());
  }
  if (!ruling.summary) return ruling;

  if (!trim(read_start(pass.files.answer, kibibytes(1))).empty()) {
    ruling.mismatch = compare_with_answer(pass.files, ruling.summary);
    if (ruling.mismatch) ruling.mismatch->message.insert(0, "in the interactor's tout, ");
  } else if (!pass.files.has_answer && size_of(ruling.summary) > Bytes{}) {
    progress_.warn("the interactor writes to tout, but there is no answer to compare that with");
  }
  return ruling;
}

std::optional<Mismatch> Checker::compare_with_answer(const OpenCase& files,
                                                     const Fd& output) const {
  return compare(files.answer, output, files.rules.comparison.value_or(problem_.comparison));
}

void Checker::probe(const OpenCase& first) const {
  const bool may_be_cms = checker_->was_guessed() && checker_->convention() == Convention::kTestlib;
  if (may_be_cms && prints_scores(*checker_, first, workspace_)) {
    const Arbiter cms = checker_->under(Convention::kCms);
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
  cannot_fail_ = is_lax_on(first) && is_lax_at_both_ends_of(problem_.samples) &&
                 is_lax_at_both_ends_of(problem_.secrets);
  if (cannot_fail_) progress_.warn(distrust_of(*checker_));
}

}  // namespace spar
