#include <set>

#include "fixtures.hpp"
#include "problem/cases/generate.hpp"

namespace spar {
namespace {

TEST(FreshCaseSpecs, SpreadOverFamiliesAndOrdersOfMagnitude) {
  const Problem problem{.cases = {.specs = {{.text = "fixed"},
                                            {.family = "small", .size = 9},
                                            {.family = "large", .size = 999'999}}}};
  std::set<std::string> kinds;
  for (const CaseSpec& spec : fresh_specs(problem, 500, 1, std::nullopt)) {
    EXPECT_GE(spec.size, 1U);
    kinds.insert(spec.family + std::to_string(std::to_string(spec.size).size()));
  }
  EXPECT_THAT(kinds,
              ElementsAre("large1", "large2", "large3", "large4", "large5", "large6", "small1"));
}

}  // namespace
}  // namespace spar
