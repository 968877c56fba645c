#include "shape/generate/generate.hpp"

#include <gmock/gmock.h>

#include <set>

#include "shape/shapes.hpp"
#include "shape/shrink/drop.hpp"

namespace spar::shape {
namespace {

TEST(Generate, GivesManyDifferentInputsThatFitTheirShape) {
  for (const std::string& text : kShapes) {
    const Shape shape = shape_of(text);
    Random random(1);
    std::set<std::string> different;
    for (int left = 100; left > 0; --left) {
      const std::optional<Input> input = random_input(shape, random, 8);
      ASSERT_TRUE(input) << text;
      const std::string made = *different.insert(to_text(shape, *input)).first;
      EXPECT_FALSE(first_misfit(shape, made)) << text << '\n' << made;
    }
    EXPECT_GT(different.size(), 40U) << text;
  }
}

TEST(Generate, MakesPathsAndStars) {
  const Shape shape = shape_of("n: 12|repeat n-1:|  u: 1..n  v: 1..n|  where tree u v");
  Random random(1);
  std::set<std::ptrdiff_t> largest_degrees;
  for (int left = 100; left > 0; --left) {
    const Table edges = random_input(shape, random, 12)->columns.back().tables[0];
    std::ptrdiff_t largest = 0;
    for (Integer vertex = 1; vertex <= 12; ++vertex) {
      largest = std::max(largest, std::ranges::count(edges.columns[0].values, vertex) +
                                      std::ranges::count(edges.columns[1].values, vertex));
    }
    largest_degrees.insert(largest);
  }
  EXPECT_THAT(largest_degrees, testing::IsSupersetOf({2, 3, 11}));
}

TEST(Generate, ReachesAGivenSizeWhereTheRulesAllowIt) {
  Random random(1);
  const auto size_of = [&](const std::string& text) {
    const Shape shape = shape_of(text);
    return largest_size(shape, *random_input(shape, random, 5000, Sizes::kExactly));
  };
  EXPECT_EQ(size_of("n: 1..10^5|repeat n-1:|  u: 1..n  v: 1..n|  where tree u v"), 5000);
  EXPECT_EQ(size_of("t: 1..10^4|repeat t:|  n: 1..10^5|  p[n]: 1..n permutation"), 5000);
  EXPECT_EQ(size_of("n: 1..300|a[n]: 1..9"), 300);
  EXPECT_FALSE(random_input(shape_of("a[5]: 1..4 distinct"), random, 5));
}

TEST(Generate, TinyInputsComeInOrderAndLeaveNoneOut) {
  const Shape shape = shape_of(R"(s[1..3]: "ab")");
  TinyInputs tiny(shape);
  Strings first;
  while (tiny.finished_round() < 3) {
    const std::string text = *tiny.next(1000);
    if (!is_one_of(text, first)) first.push_back(text);
  }
  EXPECT_EQ(replace_all(join(first, ""), "\n", " "),
            "a b aa ab ba bb aaa aab aba abb baa bab bba bbb ");
}

}  // namespace
}  // namespace spar::shape
