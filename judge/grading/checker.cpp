#include "grading/checker.hpp"

#include "grading/compare.hpp"

namespace spar {

Checker::Checker(const Problem& problem, const Workshop& workshop)
    : comparison_(problem.comparison),
      most_passes_(problem.passes),
      workspace_(workshop.cache.workspace()) {
  if (!problem.checker.empty()) checker_.emplace(problem.checker, problem, workshop);
  if (!problem.interactor.empty()) interactor_.emplace(problem.interactor, problem, workshop);
}

Ruling Checker::check(const Pass& pass, const Fd& output) const {
  if (checker_) return checker_->ruling(checker_->check(pass, output));
  return {compare(pass.files.answer, output, pass.files.rules.comparison.value_or(comparison_))};
}

Ruling Checker::conclude(const Pass& pass, const Arbiter::Said& said) const {
  Ruling ruling = interactor()->ruling(said);
  if (ruling.mismatch || !checker_) return ruling;
  return check(pass, ruling.summary ? std::move(ruling.summary) : workspace_.new_file());
}

}  // namespace spar
