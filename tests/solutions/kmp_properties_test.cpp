// Seeded properties, on words too long to enumerate.

#include <gtest/gtest.h>
#include <rapidcheck.h>
#include <rapidcheck/gtest.h>

#include <cstddef>
#include <string>
#include <vector>

#include "kmp.hpp"
#include "naive.hpp"

namespace {

/// Draws a word that grows by copying its own prefixes. Uniform words have hardly any borders.
std::string draw_word() {
  std::string word;
  for (int steps = *rc::gen::inRange(0, 9); steps > 0; --steps) {
    word += *rc::gen::element('a', 'b', 'c');
    word += word.substr(0, *rc::gen::inRange<std::size_t>(0, word.size() + 1));
  }
  return word;
}

/// Draws a text made of prefixes of `pattern`, which is full of matches and false starts.
std::string draw_text(const std::string& pattern) {
  std::string text;
  for (int pieces = *rc::gen::inRange(0, 20); pieces > 0; --pieces) {
    text += pattern.substr(0, *rc::gen::inRange<std::size_t>(0, 2 * pattern.size() + 1));
  }
  return text;
}

/// How many comparisons `use` makes with the equality that it is given.
template <class Use>
std::size_t comparisons(Use use) {
  std::size_t total = 0;
  use([&total](char a, char b) {
    ++total;
    return a == b;
  });
  return total;
}

RC_GTEST_PROP(KmpProperties, WordsMatchTheirDefinitions, ()) {
  const std::string word = draw_word();
  RC_ASSERT(kmp::prefix_function(word) == naive::prefix_function(word));
  RC_ASSERT(kmp::optimized_next_table(word) == naive::optimized_next_table(word));
  RC_ASSERT(kmp::borders(word) == naive::borders(word));
  RC_ASSERT(kmp::shortest_double(word) == naive::shortest_double(word));
}

RC_GTEST_PROP(KmpProperties, SearchesMatchTheirDefinition, ()) {
  const std::string pattern = draw_word();
  const std::string text = draw_text(pattern);
  RC_ASSERT(kmp::find_all(text, pattern) == naive::find_all(text, pattern));
}

RC_GTEST_PROP(KmpProperties, RepeatCountsMultiply, ()) {
  const std::string unit = draw_word();
  const auto count = *rc::gen::inRange<std::size_t>(1, 20);
  std::string copies;
  for (std::size_t i = 0; i < count; ++i) copies += unit;
  RC_ASSERT(kmp::repeat_count(copies) == count * kmp::repeat_count(unit));
}

RC_GTEST_PROP(KmpProperties, TablesKeepToTheirComparisonBounds, ()) {
  const std::string word = draw_word();
  const std::size_t n = word.size();
  RC_ASSERT(comparisons([&](auto equal) { kmp::prefix_function(word, equal); }) <= 2 * n);
  RC_ASSERT(comparisons([&](auto equal) { kmp::shortest_double(word, equal); }) <= 2 * n);
  RC_ASSERT(comparisons([&](auto equal) { kmp::optimized_next_table(word, equal); }) <= 3 * n);
}

RC_GTEST_PROP(KmpProperties, SearchesKeepToTheirComparisonBound, ()) {
  const std::string pattern = draw_word();
  const std::string text = draw_text(pattern);
  RC_ASSERT(comparisons([&](auto equal) { kmp::count(text, pattern, equal); }) <=
            2 * (text.size() + pattern.size()));
}

TEST(KmpProperties, TheWorstCaseOfNaiveSearchIsLinear) {
  const std::string text(200'000, 'a');
  const std::string pattern = std::string(100'000, 'a') + 'b';
  EXPECT_LE(comparisons([&](auto equal) { EXPECT_EQ(kmp::count(text, pattern, equal), 0U); }),
            2 * (text.size() + pattern.size()));
}

}  // namespace
