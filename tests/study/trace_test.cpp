#include "study/trace.hpp"

#include "fixtures.hpp"

namespace spar {
namespace {

RC_GTEST_PROP(Trace, EachStepIsTrueAndLeadsToTheNext, ()) {
  const std::string text = draw_from({"a", "b", "aab"});
  const std::string pattern = draw_from({"a", "b"}).substr(0, 4) + 'a';
  const Trace trace = trace_search(text, pattern);

  std::size_t i = 0;
  std::size_t j = 0;
  std::vector<std::size_t> found;
  for (const Step& step : trace.search_steps) {
    RC_ASSERT(step.i == i && step.j == j);
    RC_ASSERT(step.is_equal() == (text.at(i) == pattern.at(j)));
    if (step.action == Step::Action::kFound) found.push_back(i - j);
    if (step.action == Step::Action::kFallBack) {
      RC_ASSERT(step.next_j == trace.lps.at(j - 1));
    } else {
      ++i;
    }
    j = step.next_j;
  }
  RC_ASSERT(i == text.size() && trace.search_steps.size() <= 2 * text.size());

  std::vector<std::size_t> expected;
  for (auto at = text.find(pattern); at != std::string::npos; at = text.find(pattern, at + 1))
    expected.push_back(at);
  RC_ASSERT(found == expected && trace.matches == expected);
}

TEST(Trace, CountsWhatANaiveSearchWastes) {
  const Trace trace = trace_search(std::string(100, 'a'), std::string(9, 'a') + 'b');
  EXPECT_EQ(trace.naive_comparisons, 91 * 10);
  EXPECT_EQ(trace.search_steps.size(), 9 + 91 * 2);
}

}  // namespace
}  // namespace spar
