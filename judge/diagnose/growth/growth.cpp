#include "diagnose/growth/growth.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "diagnose/growth/growth_timer.hpp"

namespace spar {
namespace {

/// The spec at the largest size that its family has among the problem's cases.
CaseSpec at_full_size(CaseSpec spec, const Problem& problem) {
  for (const CaseSpec& other : problem.cases.specs) {
    if (other.family == spec.family) spec.size = std::max(spec.size, other.size);
  }
  return spec;
}

}  // namespace

std::variant<Growth, StuckInput> measure_growth(const SolutionTester& tester, const CaseSpec& spec,
                                                Duration budget) {
  const Stopwatch clock;
  const Deadline deadline(budget * 6 / 5);
  SizedInputs inputs(tester.problem, *tester.generator(), tester.context, spec, deadline.token());
  const CaseSpec full = at_full_size(spec, tester.problem);
  SizedInputs full_inputs(tester.problem, *tester.generator(), tester.context, full,
                          deadline.token());
  GrowthTimer solution(inputs, tester.solution(), budget * 17 / 20);
  std::optional<GrowthTimer> reference;
  try {
    if (const auto step = solution.time_rising_sizes(tester.limits.cpu)) {
      return StuckInput{read_all(inputs.input_at(*step))};
    }
    solution.settle();
    reference.emplace(full_inputs, *tester.reference(), budget - clock.elapsed()).settle();
  } catch (const OutOfTime&) {
    // What has been measured may be enough.
  }

  Growth growth{replace_all(spec.family, "-", " "), full.size};
  for (const Timing& timing : solution.timings())
    growth.points.push_back({timing.size, timing.least()});
  if (const auto law = solution.fit()) {
    growth.exponent = law->exponent;
    growth.time = std::max(law->time_at(full.size), tester.limits.cpu);
    growth.system_share = solution.system_share();
  }
  if (!reference) return growth;
  if (const auto law = reference->fit()) growth.reference_exponent = law->exponent;
  for (const Timing& timing : reference->timings()) {
    if (timing.size == full.size) growth.reference_time = timing.least();
  }
  return growth;
}

std::string advice_on(const Growth& growth) {
  if (round_exponent(*growth.exponent) > round_exponent(growth.reference_exponent.value_or(1))) {
    return "Faster input and output will not mend that: it needs a better algorithm.";
  }
  if (growth.system_share < 0.25) {
    return "The growth is fine, but each step is slow. Look at input and output first.";
  }
  return fmt::format(
      "The growth is fine, but {:.0f}% of the time goes to system calls: slow input "
      "or output. Read and write in bulk, and do not flush after each value.",
      100 * growth.system_share);
}

}  // namespace spar
