#include <gmock/gmock.h>

#include "shape/generate/generate.hpp"
#include "shape/loosen.hpp"
#include "shape/shapes.hpp"

namespace spar::shape {
namespace {

using testing::HasSubstr;

std::string inferred(const Strings& texts) {
  const Inference inference = infer_from(texts);
  return inference.shape ? replace_all(to_text(*inference.shape), "\n", "|") : inference.obstacle;
}

TEST(Infer, FindsCountsAndTheRulesThatHold) {
  EXPECT_EQ(inferred({"5 5|3 1 2 7 4", "4 3|6 -3 2 1"}), "n: 1..12  k: 1..n|a[n]: -3..7 distinct|");
  EXPECT_EQ(inferred({"2|3|1 2 2|4|4 1 3 1", "1|5|7 7 9 2 7"}),
            "t: 1..4|repeat t:|  n: 1..12|  a[n]: 1..9|");
  EXPECT_EQ(inferred({"4|2 1|2 3|4 2", "3|1 3|3 2"}),
            "n: 1..12|repeat n-1:|  u: 1..n  v: 1..n|  where tree u v|  where distinct v|");
  EXPECT_EQ(inferred({"4|2 4 1 3", "3|3 1 2"}), "n: 1..12|p[n]: 1..n permutation|");
}

TEST(Infer, KnowsEachKindOfPart) {
  for (const auto& [texts, part] : std::vector<std::pair<Strings, std::string>>{
           {{"2 3|.#.|S..", "3 2|..|#S|.#"}, R"(repeat n:|  s[m]: "S.#"|  where once s "S")"},
           {{"4|0110", "3|101"}, R"(s[n]: "01")"},
           {{"2|9 7 7 1", "3|8 2 2 50 4 3"}, "a[2n]"},
           {{"2|0 5|3 0", "3|0 1 4|2 0 4|7 7 0"}, "where diagonal a 0"},
           {{"5|1 1 2 3", "4|1 2 2"}, "p[n-1]: 1..i"},
           {{"3|2 70 80|0|1 90", "2|3 10 20 20|1 70"}, "m: 0..12  a[m]"},
           {{"4|add 5|pop|add 70|add 5", "2|add 9|pop"}, R"(op: one of "add" "pop")"},
           {{"3 4|50 60 60|1 2 99|2 1 3|1 1 70|2 2 2", "2 1|80 90|2 1 2"}, "if 2:  l: "},
           {{"2|50 60|1|70|0", "3|90 90 20|0"}, R"(until "0":|  n: )"},
           {{"50 60|70 20|90 95", "30 30"}, "repeat 1..12:|  x: "},
           {{"2|1.5 -2.25|0 3", "1|0.1 7"}, "-2.25..7.00"},
           {{"to be or not", "that is it"}, " words"},
           {{"1|3|70 80 80", "1|2|90 5"}, "t: 1..1|repeat t:|  n: "},
           {{"(())()", "()"}, " balanced"},
           {{"2||3|7 8 8||1|9", "1||2|5 5"}, "repeat t:|  blank|"},
           {{"1|09:30 10:15", "2|08:00 08:05|23:10 23:59"}, R"(one of "08:00 08:05" )"},
           {{"3 998244353|5 5 6", "2 1000000007|7 8"}, " prime"}}) {
    EXPECT_THAT(inferred(texts), HasSubstr(part));
  }
}

TEST(Infer, SaysWhereTheInputsStopMakingSense) {
  EXPECT_EQ(inferred({"3|10 20 30", "2|50 60", "4|10 20 30 40", "6|10 20 30 40 50"}),
            "case 4 differs from the other inputs at line 2: a list of a ends after 5 values, and "
            "n is 6");
  EXPECT_EQ(inferred({" "}), "there is no input to learn from");
}

TEST(Infer, ACountOfQueriesIsNoLimitOnTheirValues) {
  EXPECT_THAT(inferred({"3 4|70 80 70|1 3|2 2|1 2|1 3", "4 5|90 60 60 5|1 4|3 3|2 4|4 4|1 1"}),
              HasSubstr("l: 1..n  r: l..n|"));
}

TEST(Infer, RulesThatMayBeAccidentsCanBeLoosened) {
  const Shape strict = *infer_from({"3|10 20 30", "3|15 20 40"}).shape;
  const auto allows = [&](const std::string& text) {
    return std::ranges::any_of(each_loosening(strict), [&](const Shape& looser) {
      return !first_misfit(looser, lines_of(text));
    });
  };
  EXPECT_TRUE(first_misfit(strict, lines_of("2|20 20")));
  EXPECT_TRUE(allows("2|20 20"));
  EXPECT_FALSE(allows("2|20 41"));
  EXPECT_THAT(assumptions_of(strict, read_input(strict, lines_of("2|20 20")).input),
              testing::ElementsAre("n can be 2 (the least seen is 3)", HasSubstr("distinct a")));
}

TEST(Infer, AValueBelowAllThatWereSeenIsAnAssumption) {
  const Shape shape = *infer_from({"5 5|3 1 2 7 4", "4 3|6 -3 2 1"}).shape;
  EXPECT_THAT(assumptions_of(shape, read_input(shape, lines_of("4 2|1 2 3 4")).input),
              testing::ElementsAre("k can be 2 (the least seen is 3)"));
}

TEST(Infer, EveryShapeIsFoundAgainInItsOwnInputs) {
  for (const std::string& text : kShapes) {
    const Shape shape = shape_of(text);
    Random random(1);
    Strings texts;
    while (texts.size() < 40) texts.push_back(to_text(shape, *random_input(shape, random, 9)));
    const Inference inference = infer_from(texts);
    ASSERT_TRUE(inference.shape) << text << inference.obstacle;
    // It must also survive being saved.
    const Shape saved = parse_shape(to_text(*inference.shape), "");
    for (const std::string& input : texts)
      EXPECT_FALSE(first_misfit(saved, input)) << text << input;
    for (int left = 20; left > 0; --left) {
      const std::string other = to_text(shape, *random_input(shape, random, 9));
      EXPECT_FALSE(read_input(saved, other).misfit) << text << other;
    }
  }
}

}  // namespace
}  // namespace spar::shape
