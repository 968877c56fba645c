#include "diagnose/stress/shape_source.hpp"

#include <fmt/format.h>

#include "diagnose/shapes/find_shape.hpp"

namespace spar {
namespace {

constexpr Duration kTimeToBuild = std::chrono::seconds(20);

InputShape required_shape(const SolutionTester& tester) {
  InputShape known = find_shape(tester.problem, tester.context);
  if (known.shape) return known;
  throw InputError(fmt::format(
      "no shape fits the inputs: {}. Give a generator with --gen, or a shape with --shape.",
      known.obstacle));
}

std::vector<shape::Example> small_stored_inputs(const SolutionTester& tester) {
  std::vector<shape::Example> stored =
      examples_of(tester.problem, tester.context.cache.workspace(), {}, kibibytes(4));
  std::erase_if(stored, [](const auto& one) { return one.text.size() > kTinyInput.count; });
  return stored;
}

}  // namespace

ShapeSource::ShapeSource(const Stress& stress)
    : known(required_shape(stress.tester)),
      plan(known, small_stored_inputs(stress.tester), stress.tester.has_validator(), stress.seed,
           stress.largest_size),
      stress_(stress) {}

bool ShapeSource::is_doubtful(const CaseSpec& spec) const {
  return has_made(spec) && known.is_inferred() && !stress_.tester.has_validator();
}

bool ShapeSource::trusts(const CaseSpec& spec, const Failure& failure, const std::string& input) {
  if (!is_doubtful(spec)) return true;
  std::call_once(has_builds_, [&] {
    const SolutionTester& tester = stress_.tester;
    // The explanation will need this build too, and then finds it in the cache.
    if (stress_.budget && !tester.source.language->sanitizer_flags.empty() &&
        tester.problem.is_batch())
      sanitized_solution_.emplace(tester.solution_source(), tester.context, *stress_.budget);
    reference_check_.emplace(tester, known.smallest_example, kTimeToBuild);
  });
  return !reference_check_->has_unset_answer(failure) &&
         !reference_check_->finds_new_fault_on(input);
}

void ShapeSource::describe(FailureOrigin& origin) const {
  origin.validity = Validity::kStored;
  if (!has_made(*origin.spec)) return;
  if (sanitized_solution_) sanitized_solution_->wait();
  origin.shape = &known;
  origin.rules = &plan.rules_of(*origin.spec);
}

}  // namespace spar
