#include "diagnose/plan.hpp"

#include <algorithm>
#include <bit>

#include "diagnose/mutate.hpp"
#include "support/decode.hpp"
#include "support/files.hpp"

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

Plan::Plan(const Problem& problem, const Generator* generator, std::uint64_t seed,
           std::uint64_t largest_size)
    : problem_(problem), seed_(seed), largest_size_(largest_size), random_(seed) {
  if (generator == nullptr) read_stored_inputs();
  if (generator == nullptr || problem.generator_takes_seed) return;
  if (problem.exhaustive) walk_.emplace(*generator, *problem.exhaustive);
  for (const Recipe& recipe : problem.recipes) (recipe.text ? texts_ : families_).push_back(recipe);
  std::reverse(texts_.begin(), texts_.end());
  for (const auto& extra : {problem.random, problem.exhaustive}) {
    if (extra && families_.empty()) families_.push_back(*extra);
  }
  if (families_.empty()) {
    throw InputError(problem.name + " names no family of its generator. Give one with --gen.");
  }
}

void Plan::read_stored_inputs() {
  constexpr Bytes kLargest = kibibytes(64);
  for (const auto* cases : {&problem_.samples, &problem_.secrets}) {
    for (const Case& files : *cases) {
      if (size_of(open_input(files.input)) > kLargest) continue;
      stored_inputs_.push_back(read_text(files.input, kLargest));
    }
  }
  if (stored_inputs_.empty()) {
    throw InputError(problem_.name + " has no small input to vary. Give a generator with --gen.");
  }
}

Recipe Plan::next(const std::stop_token& cancel) {
  const std::uint64_t run = ++taken_;
  if (!stored_inputs_.empty()) {
    const std::string& model = stored_inputs_[random_() % stored_inputs_.size()];
    return {.text = mutated(model, random_)};
  }
  if (problem_.generator_takes_seed) return {.seed = seed_argument(seed_, run)};
  if (run <= kWalkAlone || run % 4 == 0) {
    if (std::optional<Recipe> recipe = next_exhaustive(cancel)) return std::move(*recipe);
  }
  if (run % 4 == 1 && problem_.random) return reseeded(*problem_.random, problem_.random->size);
  if (run % 4 == 2 && !texts_.empty()) {
    Recipe recipe = std::move(texts_.back());
    texts_.pop_back();
    return recipe;
  }
  return next_of_a_family();
}

std::optional<Recipe> Plan::next_exhaustive(const std::stop_token& cancel) {
  if (!walk_ || ++walked_ > kMostWalked) return std::nullopt;
  std::optional<std::string> text = walk_->next(cancel);
  if (!text) return std::nullopt;
  return Recipe{kExhaustive, std::move(text)};
}

Recipe Plan::next_of_a_family() {
  const std::uint64_t turn = ++family_turns_;
  const std::uint64_t ceiling = 8ULL << std::min<std::uint64_t>(turn / kTurnsPerDoubling, 56);
  const Recipe& model = families_[random_() % families_.size()];
  if (turn % kTurnsPerLargeInput == 0) return reseeded(model, ceiling);
  const std::uint64_t small = std::min(ceiling, kSmallSize);
  return reseeded(model, small >> (random_() % (std::bit_width(small) - 3U)));
}

Recipe Plan::reseeded(Recipe model, std::uint64_t most) {
  most = std::min({most, model.size, largest_size_});
  model.size = random_() % 2 == 0 ? most : most - random_() % (most / 2 + 1);
  model.seed = random_() >> 32;
  return model;
}

}  // namespace spar
