#include <gmock/gmock.h>

#include <random>

#include "kmp.hpp"

namespace {

namespace lanes = kmp::detail::vector;
using Places = std::vector<std::size_t>;

template <class Lanes>
class VectorSearch : public testing::Test {
 protected:
  void SetUp() override {
    if (!Lanes::is_supported()) GTEST_SKIP() << "this processor lacks it";
  }

  /// The copies have no spare byte, so that the sanitizer sees any read past either end.
  static void check(const std::string& text, const std::string& pattern) {
    Places expected;
    for (std::size_t at = 0; at + pattern.size() <= text.size(); ++at) {
      if (text.compare(at, pattern.size(), pattern) == 0) expected.push_back(at);
    }
    const std::vector<char> tight_text(text.begin(), text.end());
    const std::vector<char> tight_pattern(pattern.begin(), pattern.end());
    const std::string_view text_view(tight_text.data(), text.size());
    const std::string_view pattern_view(tight_pattern.data(), pattern.size());
    auto table = [&] { return kmp::prefix_function(pattern); };
    std::size_t total = 0;
    auto add = [&](std::size_t /*at*/, std::size_t found = 1) { return total += found, true; };
    lanes::Search(text_view, pattern_view, table, add).run(lanes::kFiltersOf<Lanes>);
    ASSERT_EQ(total, expected.size()) << text.size() << " letters, pattern " << pattern.size();
    for (const std::size_t most : {expected.size() + 1, expected.size() / 2 + 1}) {
      Places found;
      auto visit = [&](std::size_t at) { return found.push_back(at), found.size() < most; };
      lanes::Search(text_view, pattern_view, table, visit).run(lanes::kFiltersOf<Lanes>);
      expected.resize(std::min(most, expected.size()));
      ASSERT_EQ(found, expected) << text.size() << " letters, pattern " << pattern.substr(0, 40);
    }
  }

  std::string word(std::size_t size, unsigned letters) {
    std::string text(size, 0);
    for (char& letter : text) letter = static_cast<char>(255 + draw() % letters);
    return text;
  }

  std::mt19937 draw{1};
};

#ifdef __x86_64__
using AllLanes = testing::Types<lanes::Portable, lanes::Avx2, lanes::Avx512>;
#else
using AllLanes = testing::Types<lanes::Portable>;
#endif
TYPED_TEST_SUITE(VectorSearch, AllLanes, testing::internal::DefaultNameGenerator);

TYPED_TEST(VectorSearch, FindsWhatTouchesEitherEnd) {
  for (const std::size_t size : {1U, 2U, 3U, 11U, 13U, 16U, 17U, 64U, 65U}) {
    for (std::size_t gap = 0; gap < 200; ++gap) {
      const std::string pattern = this->word(size, 256);
      this->check((pattern + this->word(gap, 256)).append(gap % 2 == 0 ? pattern : ""), pattern);
    }
  }
}

TYPED_TEST(VectorSearch, AgreesOnRandomText) {
  for (const unsigned letters : {1U, 2U, 4U, 26U}) {
    for (const std::size_t size : {1U, 2U, 3U, 4U, 5U, 6U, 7U, 8U, 9U, 10U, 11U, 12U, 13U, 40U}) {
      const std::string text = this->word(20'000 + this->draw() % 64, letters);
      this->check(text, text.substr(this->draw() % 10'000, size));
    }
  }
}

TYPED_TEST(VectorSearch, AgreesWhereRepeatsComeAndGo) {
  for (int round = 0; round < 30; ++round) {
    const std::string unit = this->word(1 + this->draw() % 7, 2);
    const auto repeated = [&](std::size_t size) {
      std::string text;
      while (text.size() < size) text += unit;
      return text.substr(0, size);
    };
    std::string text;
    while (text.size() < 50'000) {
      text += repeated(this->draw() % (round % 2 == 0 ? 300 : 9000));
      text += this->word(this->draw() % 3, 3);
    }
    this->check(text, text.substr(this->draw() % 10'000, 1 + this->draw() % 200));
  }
}

TEST(VectorSearchCost, StaysLinearWhereEachPlaceIsACandidate) {
  // Verifying every candidate would take 10¹³ steps, and the test would never end.
  const std::string text(8'000'000, 'a');
  EXPECT_EQ(kmp::count(text, std::string(4'000'000, 'a')), 4'000'001);
  EXPECT_EQ(kmp::find_first(text + 'b', "ab"), 7'999'999);
}

}  // namespace
