#pragma once

#include <memory>

#include "problem/validators.hpp"

namespace spar {

/// A problem's generator, validator and reference, built. When one of them fails, a JudgeError
/// names it.
class CaseMaker {
 public:
  CaseMaker(const Problem& problem, const Workshop& workshop);

  /// Writes NAME.in and NAME.ans into `folder` for each recipe. Every input is validated.
  void make(const std::vector<Recipe>& recipes, const fs::path& folder) const;

  /// Writes what the reference prints for an input into a new file.
  void answer(const std::string& case_name, const Fd& input, const fs::path& file) const;

  const Validators& validators() const { return validators_; }

 private:
  void make(const Recipe& recipe, const fs::path& folder) const;

  const Problem& problem_;
  const Workshop& workshop_;
  std::unique_ptr<Program> generator_;
  Validators validators_;
  std::unique_ptr<Program> reference_;
};

/// The case that CaseMaker writes into `folder` for a recipe, named `prefix` + NAME.
Case generated_case(const Recipe& recipe, const fs::path& folder, const std::string& prefix);

/// Recipes for `count` new cases of the problem's own families, the same ones for the same seed.
/// Without `size`, sizes spread over every order of magnitude.
std::vector<Recipe> fresh_recipes(const Problem& problem, std::uint64_t count, std::uint64_t seed,
                                  std::optional<std::uint64_t> size);

}  // namespace spar
