#include <set>

#include "fixtures.hpp"
#include "problem/generate.hpp"

namespace spar {
namespace {

TEST(FreshRecipes, SpreadOverFamiliesAndOrdersOfMagnitude) {
  const Problem problem{.recipes = {{.text = "fixed"},
                                    {.family = "small", .size = 9},
                                    {.family = "large", .size = 999'999}}};
  std::set<std::string> kinds;
  for (const Recipe& recipe : fresh_recipes(problem, 500, 1, std::nullopt)) {
    EXPECT_GE(recipe.size, 1U);
    kinds.insert(recipe.family + std::to_string(std::to_string(recipe.size).size()));
  }
  EXPECT_THAT(kinds,
              ElementsAre("large1", "large2", "large3", "large4", "large5", "large6", "small1"));
}

}  // namespace
}  // namespace spar
