#include "diagnose/stress/input_plan.hpp"

#include <algorithm>
#include <bit>

#include "support/error.hpp"

namespace spar {
namespace {

/// The walk has the first runs to itself and then takes turns, so that a slow solution still meets
/// large inputs.
constexpr std::uint64_t kWalkAlone = 68;
constexpr std::uint64_t kMostWalked = 20'000;

/// A family's size doubles this often. Most of its inputs stay small, since those are quick.
constexpr std::uint64_t kTurnsPerDoubling = 12;
constexpr std::uint64_t kTurnsPerLargeInput = 8;
constexpr std::uint64_t kSmallSize = 512;

/// 1, 2, 3 and so on for the seed 1, as in a shell loop, and within an int for any seed.
std::uint64_t seed_argument(std::uint64_t seed, std::uint64_t run) {
  return ((seed - 1) * 10'000'019 + run) % (std::uint64_t{1} << 31);
}

}  // namespace

InputPlan::InputPlan(const Problem& problem, const Generator& generator, std::uint64_t seed,
                     std::uint64_t largest_size)
    : problem_(problem), seed_(seed), largest_size_(largest_size), random_(seed) {
  if (problem.inputs.generator_takes_seed) return;
  if (problem.inputs.exhaustive) walk_.emplace(generator, *problem.inputs.exhaustive);
  for (const CaseSpec& spec : problem.cases.specs) (spec.text ? texts_ : families_).push_back(spec);
  std::reverse(texts_.begin(), texts_.end());
  for (const auto& extra : {problem.inputs.random, problem.inputs.exhaustive}) {
    if (extra && families_.empty()) families_.push_back(*extra);
  }
  if (families_.empty()) {
    throw InputError(problem.name + " names no family of its generator. Give one with --gen.");
  }
}

CaseSpec InputPlan::next(const std::stop_token& cancel) {
  const std::uint64_t run = ++taken_;
  if (problem_.inputs.generator_takes_seed) return {.seed = seed_argument(seed_, run)};
  if (run <= kWalkAlone || run % 4 == 0) {
    if (std::optional<CaseSpec> spec = next_exhaustive(cancel)) return std::move(*spec);
  }
  if (run % 4 == 1 && problem_.inputs.random)
    return reseeded(*problem_.inputs.random, problem_.inputs.random->size);
  if (run % 4 == 2 && !texts_.empty()) {
    CaseSpec spec = std::move(texts_.back());
    texts_.pop_back();
    return spec;
  }
  return next_of_a_family();
}

std::optional<CaseSpec> InputPlan::next_exhaustive(const std::stop_token& cancel) {
  if (!walk_ || ++walked_ > kMostWalked) return std::nullopt;
  std::optional<std::string> text = walk_->next(cancel);
  if (!text) return std::nullopt;
  return CaseSpec{kExhaustive, std::move(text)};
}

CaseSpec InputPlan::next_of_a_family() {
  const std::uint64_t turn = ++family_turns_;
  const std::uint64_t ceiling = 8ULL << std::min<std::uint64_t>(turn / kTurnsPerDoubling, 56);
  const CaseSpec& model = families_[random_() % families_.size()];
  if (turn % kTurnsPerLargeInput == 0) return reseeded(model, ceiling);
  const std::uint64_t small = std::min(ceiling, kSmallSize);
  return reseeded(model, small >> (random_() % (std::bit_width(small) - 3U)));
}

CaseSpec InputPlan::reseeded(CaseSpec model, std::uint64_t most) {
  most = std::min({most, model.size, largest_size_});
  model.size = random_() % 2 == 0 ? most : most - random_() % (most / 2 + 1);
  model.seed = random_() >> 32;
  return model;
}

}  // namespace spar
