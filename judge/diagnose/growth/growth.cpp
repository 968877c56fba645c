#include "diagnose/growth/growth.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace spar {
namespace {

/// From two sizes that are quick to make.
double exponent_of_bytes(SizedInputs& inputs) {
  const int small = std::min(inputs.lowest(), 10);
  const int large = std::max(small - 4, 0);
  const auto log_ratio = [](std::uint64_t more, std::uint64_t less) {
    return std::log(static_cast<double>(more + 1) / static_cast<double>(less + 1));
  };
  if (inputs.size_at(large) == inputs.size_at(small)) return 1;
  const double bytes =
      log_ratio(size_of(inputs.input_at(large)).count, size_of(inputs.input_at(small)).count);
  return std::max(std::round(bytes / log_ratio(inputs.size_at(large), inputs.size_at(small))), 1.0);
}

}  // namespace

GrowthFamily GrowthFamily::of(const SolutionTester& tester, const CaseSpec& spec) {
  GrowthFamily family{replace_all(spec.family, "-", " "),
                      SizedInputs::family_of(*tester.generator(), spec), spec.size, spec.size};
  for (const CaseSpec& other : tester.problem.cases.specs) {
    if (other.family == spec.family) family.full_size = std::max(family.full_size, other.size);
  }
  return family;
}

std::variant<Growth, StuckInput> measure_growth(const SolutionTester& tester,
                                                const GrowthFamily& family, Duration budget) {
  const Stopwatch clock;
  const Deadline deadline(budget * 6 / 5);
  SizedInputs inputs(tester.problem, tester.context, family.size, family.make, deadline.token());
  SizedInputs full_inputs(tester.problem, tester.context, family.full_size, family.make,
                          deadline.token());
  GrowthTimer solution(inputs, tester.solution(), budget * 17 / 20);
  std::optional<GrowthTimer> reference;
  // A brute force's growth is nothing to aim for.
  const bool times_reference = tester.reference() != nullptr && !tester.has_only_brute_force();
  double input_exponent = 1;
  try {
    if (!times_reference) input_exponent = exponent_of_bytes(inputs);
    if (const auto step = solution.time_rising_sizes(tester.limits.cpu)) {
      return StuckInput{read_all(inputs.input_at(*step))};
    }
    solution.settle();
    if (times_reference)
      reference.emplace(full_inputs, tester.reference()->program(), budget - clock.elapsed())
          .settle();
  } catch (const OutOfTime&) {
    // What has been measured may be enough.
  }

  Growth growth{
      .family = family.name, .full_size = family.full_size, .input_exponent = input_exponent};
  for (const Timing& timing : solution.timings())
    growth.points.push_back({timing.size, timing.least()});
  if (const auto law = solution.fit()) {
    growth.exponent = law->exponent;
    growth.time = std::max(law->time_at(family.full_size), tester.limits.cpu);
    growth.system_share = solution.system_share();
  }
  if (!reference) return growth;
  if (const auto law = reference->fit()) growth.reference_exponent = law->exponent;
  for (const Timing& timing : reference->timings()) {
    if (timing.size == family.full_size) growth.reference_time = timing.least();
  }
  return growth;
}

bool grows_too_fast(const Growth& growth) {
  return round_exponent(*growth.exponent) >
         round_exponent(growth.reference_exponent.value_or(growth.input_exponent));
}

std::string advice_on(const Growth& growth) {
  if (grows_too_fast(growth)) {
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
