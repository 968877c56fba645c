#pragma once

#include <random>
#include <string>

#include "diagnose/generators/generator.hpp"

namespace spar {

/// The inputs that a stress test asks of a generator, in an order that depends on the seed alone.
class InputPlan {
 public:
  /// No input is asked for at more than `largest_size`.
  InputPlan(const Problem& problem, const Generator& generator, std::uint64_t seed,
            std::uint64_t largest_size);

  /// One from the exhaustive walk is named kExhaustive.
  CaseSpec next(const std::stop_token& cancel);

  static constexpr const char* kExhaustive = "exhaustive";

 private:
  std::optional<CaseSpec> next_exhaustive(const std::stop_token& cancel);
  CaseSpec next_of_a_family();
  CaseSpec reseeded(CaseSpec model, std::uint64_t most);

  const Problem& problem_;
  std::uint64_t seed_;
  std::uint64_t largest_size_;
  /// The standard fixes this engine's numbers, but not those of its distributions.
  std::mt19937_64 random_;
  std::optional<Generator::Walk> walk_;
  std::vector<CaseSpec> families_;
  /// The problem's own written inputs that are still to come, the next one last.
  std::vector<CaseSpec> texts_;
  std::uint64_t taken_ = 0;
  std::uint64_t walked_ = 0;
  std::uint64_t family_turns_ = 0;
};

}  // namespace spar
