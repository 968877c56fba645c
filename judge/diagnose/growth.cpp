#include "diagnose/growth.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "diagnose/ladder.hpp"

namespace spar {
namespace {

/// The recipe at the largest size that its family has among the problem's cases.
Recipe at_full_size(Recipe recipe, const Problem& problem) {
  for (const Recipe& other : problem.recipes) {
    if (other.family == recipe.family) recipe.size = std::max(recipe.size, other.size);
  }
  return recipe;
}

}  // namespace

std::variant<Growth, Cliff> measure_growth(const Rig& rig, const Recipe& recipe, Duration budget) {
  const Stopwatch clock;
  const Deadline deadline(budget * 6 / 5);
  Ladder ladder(rig.problem, *rig.generator(), rig.workshop, recipe, deadline.token());
  const Recipe full = at_full_size(recipe, rig.problem);
  Ladder full_ladder(rig.problem, *rig.generator(), rig.workshop, full, deadline.token());
  Climber solution(ladder, rig.solution(), budget * 17 / 20);
  std::optional<Climber> reference;
  try {
    if (const auto rung = solution.climb(rig.limits.cpu)) {
      return Cliff{read_all(ladder.input_at(*rung))};
    }
    solution.settle();
    reference.emplace(full_ladder, *rig.reference(), budget - clock.elapsed()).settle();
  } catch (const OutOfTime&) {
    // What has been measured may be enough.
  }

  Growth growth{replace_all(recipe.family, "-", " "), full.size};
  for (const Timing& timing : solution.timings())
    growth.points.push_back({timing.size, timing.least()});
  if (const auto law = solution.fit()) {
    growth.exponent = law->exponent;
    growth.time = std::max(law->time_at(full.size), rig.limits.cpu);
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
