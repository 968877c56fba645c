#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include <algorithm>
#include <iterator>
#include <set>
#include <sstream>

#include "shape/generate/generate.hpp"
#include "shape/shapes.hpp"
#include "shape/shrink/shrinker.hpp"

namespace spar::shape {
namespace {

using NumberRows = std::vector<std::vector<int>>;

NumberRows rows_in(const std::string& text) {
  NumberRows rows;
  for (const std::string_view line : split(text, '\n')) {
    std::istringstream numbers{std::string(line)};
    rows.emplace_back(std::istream_iterator<int>(numbers), std::istream_iterator<int>());
  }
  return rows;
}

/// Every input on the way must fit the shape.
std::string shrunk(const std::string& rules, const std::string& text,
                   const std::function<bool(const NumberRows&)>& fails) {
  const Shape shape = shape_of(rules);
  Shrinker shrinker(shape, read_input(shape, lines_of(text)).input, [&](const std::string& input) {
    EXPECT_FALSE(first_misfit(shape, input)) << input;
    return fails(rows_in(input));
  });
  shrinker.reduce();
  return replace_all(trim(shrinker.best()), "\n", "|");
}

bool is_unsorted(const std::vector<int>& row) { return !std::ranges::is_sorted(row); }

TEST(Shrink, AnArrayKeepsItsCountInStep) {
  const auto has_large = [](const NumberRows& rows) { return std::ranges::max(rows[1]) >= 700; };
  EXPECT_EQ(shrunk("n: 1..9|a[n]: 0..999", "6|12 5 981 44 3 70", has_large), "1|700");
}

TEST(Shrink, APermutationStaysOne) {
  const auto fails = [](const NumberRows& rows) { return is_unsorted(rows[1]); };
  EXPECT_EQ(shrunk("n: 1..9|p[n]: 1..n permutation", "7|3 7 1 6 2 5 4", fails), "2|2 1");
}

TEST(Shrink, ManyTestsShrinkToTheOneThatFails) {
  const auto fails = [](const NumberRows& rows) { return std::ranges::any_of(rows, is_unsorted); };
  EXPECT_EQ(shrunk("t: 1..3|repeat t:|  n: 1..9|  a[n]: 0..9", "3|2|4 9|4|1 8 5 9|3|2 3 4", fails),
            "1|2|1 0");
}

TEST(Shrink, QueriesFollowTheItemsThatTheyName) {
  const auto spans_a_descent = [](const NumberRows& rows) {
    return std::any_of(rows.begin() + 2, rows.end(), [&](const std::vector<int>& query) {
      return !std::is_sorted(rows[1].begin() + query[0] - 1, rows[1].begin() + query[1]);
    });
  };
  EXPECT_EQ(shrunk("n: 1..9  q: 1..9|a[n]: 0..9|repeat q:|  l: 1..n  r: l..n",
                   "8 3|1 2 3 4 5 9 6 7|1 4|5 8|8 8", spans_a_descent),
            "2 1|1 0|1 2");
}

TEST(Shrink, ALargeTreeOrGraphTakesFewRuns) {
  for (const std::string rules : {"n: 1..9999|repeat n-1:|  u: 1..n  v: 1..n|  where tree u v",
                                  "n: 1..2000  m: 2n..2n|repeat m:|  u: 1..n  v: 1..n|  where "
                                  "connected u v|  where simple u v"}) {
    Random random(2);
    const Shape large = shape_of(rules);
    std::size_t runs = 0;
    const auto has_degree_three = [&](const NumberRows& rows) {
      ++runs;
      std::multiset<int> ends;
      for (const auto& edge : std::span(rows).subspan(1)) ends.insert(edge.begin(), edge.end());
      return std::ranges::any_of(ends, [&](int vertex) { return ends.count(vertex) >= 3; });
    };
    std::string text;
    do {
      text = to_text(large, *random_input(large, random, 2000, Sizes::kExactly));
    } while (!has_degree_three(rows_in(text)));
    const NumberRows rows =
        rows_in(lines_of(shrunk(replace_all(rules, "2n..2n", "0..9999"), text, has_degree_three)));
    EXPECT_EQ(rows[0][0], 4);
    EXPECT_EQ(rows.size(), 4U);
    EXPECT_LT(runs, 150U);
  }
}

TEST(Shrink, AThresholdIsFoundInFewRuns) {
  std::string text;
  for (long at = 0; at < 10'000; ++at) text += static_cast<char>('a' + at * at % 7 + at % 13);
  const Shape shape = shape_of(R"(s[1..10^5]: "a-z")");
  std::size_t runs = 0;
  Shrinker shrinker(shape, read_input(shape, text).input, [&](const std::string& input) {
    ++runs;
    return input.size() > 4097;
  });
  shrinker.reduce();
  EXPECT_TRUE(shrinker.best() == std::string(4097, 'a') + '\n');
  EXPECT_LT(runs, 400U);
}

TEST(Shrink, ASearchGetsPastWhatNoStepImproves) {
  const Shape shape = shape_of("n: 1..9|a[n]: 0..9");
  Shrinker shrinker(shape, read_input(shape, "5\n0 0 0 0 0\n").input, [](const std::string& input) {
    return input[0] == '5' || input.starts_with("1\n9");
  });
  shrinker.reduce();
  EXPECT_EQ(shrinker.best()[0], '5');
  EXPECT_TRUE(shrinker.search(500));
  EXPECT_EQ(shrinker.best(), "1\n9\n");
}

RC_GTEST_PROP(Shrink, GivesTheLastFailureByWayOfValidInputsThatAreAllNew, (unsigned char salt)) {
  const Shape shape = shape_of(*rc::gen::elementOf(kShapes));
  Random random(salt);
  const Input start = *random_input(shape, random, 5);
  std::set<std::string> tried;
  std::string last_failure = to_text(shape, start);
  Shrinker shrinker(shape, start, [&](const std::string& input) {
    RC_ASSERT(!first_misfit(shape, input));
    RC_ASSERT(tried.insert(input).second);
    RC_ASSERT(weight_of(input) <= weight_of(last_failure));
    const bool fails = (std::hash<std::string>()(input) + salt) % 3 == 0;
    if (fails) last_failure = input;
    return fails;
  });
  shrinker.reduce();
  shrinker.search(5);
  RC_ASSERT(shrinker.best() == last_failure);
}

}  // namespace
}  // namespace spar::shape
