#include "problem/generate.hpp"

#include <fcntl.h>
#include <fmt/format.h>

#include <algorithm>
#include <bit>
#include <random>

#include "problem/programs.hpp"
#include "sandbox/describe.hpp"
#include "support/parallel.hpp"

namespace spar {
namespace {

void run_helper(const char* role, const Program& program, const Command& command,
                const std::string& case_name) {
  const Outcome run = program.run(command, kHelperLimits);
  if (run.succeeded()) return;
  throw JudgeError(fmt::format("on the case {}, the {} {} {}", case_name, role, program.name(),
                               describe_with_errors(run, kHelperLimits)));
}

}  // namespace

CaseMaker::CaseMaker(const Problem& problem, const Workshop& workshop)
    : problem_(problem), workshop_(workshop), validators_(problem, workshop) {
  const Languages& languages = workshop.languages;
  if (!problem.generator.empty()) {
    generator_ = workshop.build_helper(read_program(problem.generator, problem, languages));
  }
  if (!problem.reference.empty())
    reference_ = workshop.build_helper(read_reference(problem, languages));
}

void CaseMaker::make(const std::vector<Recipe>& recipes, const fs::path& folder) const {
  for_each_index(recipes.size(), workshop_.jobs, [&](std::size_t index) {
    workshop_.progress.working(
        fmt::format("making the cases of {}: {} of {}", problem_.name, index + 1, recipes.size()));
    make(recipes[index], folder);
  });
}

void CaseMaker::make(const Recipe& recipe, const fs::path& folder) const {
  const Case files = generated_case(recipe, folder, "");
  const Fd input = open_file(files.input, O_RDWR | O_CREAT | O_EXCL);
  if (recipe.text) {
    write_all(input, *recipe.text);
  } else {
    run_helper("generator", *generator_,
               {.arguments = problem_.generator_arguments(recipe), .output = &input}, recipe.name);
  }
  if (const auto objection = validators_.objection_to(input, problem_.usual_rules)) {
    throw JudgeError(fmt::format("the case {} of {} is not a valid input: {}", recipe.name,
                                 problem_.name, *objection));
  }
  answer(recipe.name, input, files.answer);
}

void CaseMaker::answer(const std::string& case_name, const Fd& input, const fs::path& file) const {
  const Fd output = open_file(file, O_WRONLY | O_CREAT | O_EXCL);
  // An interactive solution has no output of its own, so the answer is empty.
  if (!problem_.interactor.empty() && problem_.reference != problem_.brute_force) return;
  run_helper("reference", *reference_, {.input = &input, .output = &output}, case_name);
}

Case generated_case(const Recipe& recipe, const fs::path& folder, const std::string& prefix) {
  return {prefix + recipe.name, folder / (recipe.name + ".in"), folder / (recipe.name + ".ans"),
          true};
}

std::vector<Recipe> fresh_recipes(const Problem& problem, std::uint64_t count, std::uint64_t seed,
                                  std::optional<std::uint64_t> size) {
  std::vector<Recipe> models = problem.recipes;
  std::erase_if(models, [](const Recipe& recipe) { return recipe.text.has_value(); });
  if (models.empty()) {
    throw InputError(fmt::format("{} has no generated case to make more of", problem.name));
  }
  const auto by_size = [](const Recipe& a, const Recipe& b) { return a.size < b.size; };
  const std::uint64_t largest = std::max_element(models.begin(), models.end(), by_size)->size;
  if (size > largest) {
    throw InputError(fmt::format("the largest size for {} is {}", problem.name, largest));
  }

  // The standard fixes this engine's numbers, but not those of its distributions.
  std::mt19937_64 random(seed);
  std::vector<Recipe> recipes;
  while (recipes.size() < count) {
    Recipe recipe = models[random() % models.size()];
    recipe.name = fmt::format("seed-{}-{}", seed, recipes.size() + 1);
    recipe.seed = random() >> 32;
    const std::uint64_t ceiling = recipe.size >> (random() % (std::bit_width(recipe.size / 2) + 1));
    recipe.size = size.value_or(ceiling - random() % (ceiling / 2 + 1));
    recipes.push_back(std::move(recipe));
  }
  return recipes;
}

}  // namespace spar
