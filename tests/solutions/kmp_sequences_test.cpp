// The kinds of sequence, element and equality that the library takes.

#include <gtest/gtest.h>

#include <array>
#include <cstddef>
#include <forward_list>
#include <list>
#include <locale>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

#include "kmp.hpp"

namespace {

using Sizes = std::vector<std::size_t>;

TEST(KmpSequences, LiteralsDoNotCountTheirNul) {
  EXPECT_EQ(kmp::find_all("aaaa", "aa"), (Sizes{0, 1, 2}));
  EXPECT_EQ(kmp::prefix_function("ababac"), (Sizes{0, 0, 1, 2, 3, 0}));
  EXPECT_EQ(kmp::period(L"abab"), 2U);
  EXPECT_EQ(kmp::period(u8"abab"), 2U);
  EXPECT_EQ(kmp::period(u"abab"), 2U);
  EXPECT_EQ(kmp::period(U"abab"), 2U);
}

// NOLINTBEGIN(modernize-avoid-c-arrays): built-in arrays are what is under test.
TEST(KmpSequences, CharacterArraysAndPointersAreCStrings) {
  char buffer[100] = "abab";
  const char* pointer = buffer;
  const char unterminated[] = {'a', 'b', 'a', 'b'};
  EXPECT_EQ(kmp::repeat_count(buffer), 2U);
  EXPECT_EQ(kmp::repeat_count(pointer), 2U);
  EXPECT_EQ(kmp::repeat_count(unterminated), 2U);
}

TEST(KmpSequences, ZeroIsAnOrdinaryElementElsewhere) {
  const int numbers[] = {1, 0, 1, 0};
  EXPECT_EQ(kmp::repeat_count(numbers), 2U);
  EXPECT_EQ(kmp::repeat_count(std::string("a\0a\0", 4)), 2U);
  EXPECT_EQ(kmp::repeat_count(std::array{'a', '\0', 'a', '\0'}), 2U);
}
// NOLINTEND(modernize-avoid-c-arrays)

TEST(KmpSequences, EmptyWordsAndPatternsAreDefined) {
  EXPECT_EQ(kmp::find_first("", ""), 0U);
  EXPECT_EQ(kmp::find_all("ab", ""), (Sizes{0, 1, 2}));
  EXPECT_TRUE(kmp::Matcher("").matched());
  EXPECT_TRUE(kmp::next_table("").empty());
  EXPECT_EQ(kmp::period(""), 0U);
  EXPECT_FALSE(kmp::is_repetition(""));
  EXPECT_EQ(kmp::shortest_double(""), "");
}

TEST(KmpSequences, ContainersNeedNoRandomAccess) {
  EXPECT_EQ(kmp::find_all(std::forward_list{1, 2, 1, 2, 1}, std::list{1, 2, 1}), (Sizes{0, 2}));
  EXPECT_EQ(kmp::borders(std::forward_list{1, 2, 1, 2, 1}), (Sizes{3, 1}));
}

TEST(KmpSequences, PackedBitsWork) {
  const std::vector bits{true, false, true};
  EXPECT_EQ(kmp::find_all(kmp::shortest_double(bits), bits), (Sizes{0, 2}));
}

TEST(KmpSequences, ElementsNeedOnlyEquality) {
  struct Note {
    explicit Note(int midi) : pitch(midi) {}
    bool operator==(const Note&) const = default;
    int pitch;
  };
  const std::vector tune{Note(60), Note(62), Note(60)};
  EXPECT_EQ(kmp::count(kmp::shortest_double(tune), tune), 2U);
}

TEST(KmpSequences, TextAndPatternMayDifferInType) {
  const std::vector<std::string> text{"to", "be", "or", "not", "to", "be"};
  EXPECT_EQ(kmp::find_all(text, std::array<std::string_view, 2>{"to", "be"}), (Sizes{0, 4}));
}

TEST(KmpSequences, ShortestDoubleOwnsItsResult) {
  static_assert(std::is_same_v<decltype(kmp::shortest_double("a")), std::string>);
  static_assert(std::is_same_v<decltype(kmp::shortest_double(std::string_view())), std::string>);
  static_assert(std::is_same_v<decltype(kmp::shortest_double(std::list{'a'})), std::vector<char>>);
  EXPECT_EQ(kmp::shortest_double(std::array{7, 8, 7}), (std::vector{7, 8, 7, 8, 7}));
}

TEST(KmpEquality, AppliesToTheTableAndTheSearch) {
  const auto ignoring_case = [](char a, char b) {
    return std::tolower(a, std::locale::classic()) == std::tolower(b, std::locale::classic());
  };
  EXPECT_EQ(kmp::find_all("AaA", "aA", ignoring_case), (Sizes{0, 1}));
  EXPECT_EQ(kmp::shortest_double("abA", ignoring_case), "abAbA");
}

TEST(KmpEquality, SeesEveryStepOfTheMatcher) {
  std::vector<std::string> steps;
  kmp::Matcher matcher("aab", [&steps](char read, char expected) {
    steps.push_back({read, expected});
    return read == expected;
  });
  EXPECT_EQ(steps, (std::vector<std::string>{"aa", "ba", "ba"}));

  steps.clear();
  for (const char letter : std::string_view("aaab")) matcher.feed(letter);
  EXPECT_EQ(steps, (std::vector<std::string>{"aa", "aa", "ab", "aa", "bb"}));
}

TEST(KmpEquality, FindFirstReadsNoFurtherThanTheMatch) {
  const auto never_z = [](char read, char expected) {
    EXPECT_NE(read, 'z');
    return read == expected;
  };
  EXPECT_EQ(kmp::find_first("aabz", "ab", never_z), 1U);
}

TEST(KmpMatcher, OutlivesItsPatternAndCopiesItsState) {
  kmp::Matcher matcher(std::string(40, 'a') + 'b');
  for (int i = 0; i < 50; ++i) EXPECT_FALSE(matcher.feed('a'));

  kmp::Matcher copy(matcher);
  EXPECT_FALSE(matcher.feed('c'));
  EXPECT_TRUE(copy.feed('b'));
  EXPECT_EQ(copy.match_position(), 10U);
}

}  // namespace
