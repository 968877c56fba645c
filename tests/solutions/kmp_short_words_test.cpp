// Every function against its definition, on every short word over two and three letters.

#include <gtest/gtest.h>

#include <cstddef>
#include <optional>
#include <ostream>
#include <string>
#include <string_view>

#include "kmp.hpp"
#include "naive.hpp"

namespace {

struct Bounds {
  std::string_view alphabet;
  std::size_t longest_word;
  std::size_t longest_text;
  std::size_t longest_pattern;
};

std::ostream& operator<<(std::ostream& out, const Bounds& bounds) { return out << bounds.alphabet; }

using KmpShortWords = testing::TestWithParam<Bounds>;

TEST_P(KmpShortWords, Tables) {
  for (const std::string& word : naive::words(GetParam().alphabet, GetParam().longest_word)) {
    ASSERT_EQ(kmp::prefix_function(word), naive::prefix_function(word)) << word;
    ASSERT_EQ(kmp::next_table(word), naive::next_table(word)) << word;
    ASSERT_EQ(kmp::optimized_next_table(word), naive::optimized_next_table(word)) << word;
  }
}

TEST_P(KmpShortWords, BordersAndPeriods) {
  for (const std::string& word : naive::words(GetParam().alphabet, GetParam().longest_word)) {
    ASSERT_EQ(kmp::borders(word), naive::borders(word)) << word;
    ASSERT_EQ(kmp::period(word), naive::period(word)) << word;
    ASSERT_EQ(kmp::repeat_count(word), naive::repeat_count(word)) << word;
    ASSERT_EQ(kmp::is_repetition(word), naive::repeat_count(word) >= 2) << word;
    ASSERT_EQ(kmp::shortest_double(word), naive::shortest_double(word)) << word;
  }
}

TEST_P(KmpShortWords, Searches) {
  const auto patterns = naive::words(GetParam().alphabet, GetParam().longest_pattern);
  for (const std::string& text : naive::words(GetParam().alphabet, GetParam().longest_text)) {
    for (const std::string& pattern : patterns) {
      const auto positions = naive::find_all(text, pattern);
      const auto first = positions.empty() ? std::nullopt : std::optional(positions.front());
      ASSERT_EQ(kmp::find_all(text, pattern), positions) << pattern << " in " << text;
      ASSERT_EQ(kmp::find_first(text, pattern), first) << pattern << " in " << text;
      ASSERT_EQ(kmp::count(text, pattern), positions.size()) << pattern << " in " << text;
    }
  }
}

TEST_P(KmpShortWords, MatcherHoldsTheLongestPrefix) {
  const auto texts = naive::words(GetParam().alphabet, GetParam().longest_text);
  for (const std::string& pattern : naive::words(GetParam().alphabet, GetParam().longest_pattern)) {
    kmp::Matcher matcher(pattern);
    for (const std::string& text : texts) {
      matcher.reset();
      for (const char letter : text) matcher.feed(letter);

      std::string_view prefix = pattern;
      while (!text.ends_with(prefix)) prefix.remove_suffix(1);
      ASSERT_EQ(matcher.match_length(), prefix.size()) << pattern << " in " << text;
      ASSERT_EQ(matcher.match_position(), text.size() - prefix.size()) << pattern << " in " << text;
      ASSERT_EQ(matcher.matched(), prefix == pattern) << pattern << " in " << text;
      ASSERT_EQ(matcher.consumed(), text.size());
    }
  }
}

INSTANTIATE_TEST_SUITE_P(Alphabets, KmpShortWords,
                         testing::Values(Bounds{"ab", 12, 9, 5}, Bounds{"abc", 8, 6, 4}),
                         testing::PrintToStringParamName());

}  // namespace
