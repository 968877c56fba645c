#include <gmock/gmock.h>

#include "shape/shapes.hpp"
#include "support/error.hpp"

namespace spar::shape {
namespace {

std::string mistake_in(std::string_view text) {
  try {
    shape_of(text);
  } catch (const InputError& error) {
    return error.what();
  }
  return "";
}

/// "LINE: REASON", or nothing.
std::string misfit_of(std::string_view shape, std::string_view input) {
  const auto misfit = first_misfit(shape_of(shape), lines_of(input));
  return misfit ? std::to_string(misfit->line) + ": " + misfit->reason : "";
}

TEST(ShapeText, IsPrintedAsItWasRead) {
  for (const std::string& text : kShapes) EXPECT_EQ(to_text(shape_of(text)), lines_of(text));
}

TEST(ShapeText, MayHaveCommentsTabsAndAVersion) {
  EXPECT_EQ(
      to_text(shape_of("version 1|# A list.||n : 1 .. 2 * 10^5  # Its size.|repeat n:|\tx: 7")),
      "n: 1..200000\nrepeat n:\n  x: 7..7\n");
}

TEST(ShapeText, AMistakeIsNamedByItsLine) {
  for (const auto& [text, message] : std::vector<std::pair<std::string, std::string>>{
           {"n: 1..5|a[m]: 1..5", "line 2: no single number named `m`"},
           {"n: 1..1e9", "line 1: write 10^9 in place of 1e9"},
           {"n: 5..1", "line 1: the range of n is empty"},
           {"n: 1..5||a[n]: 1..5 distnct", "line 3: `distnct` is no rule for a. Did you mean"},
           {"n: 1..5|repeat n:|x: 1..2", "line 2: indented lines must follow"},
           {"n: 1..5|  x: 1..2", "line 2: the line is indented more"},
           {"n: 1..5|n: 1..2", "line 2: the name `n` is taken"},
           {"s: \"ab\"", "line 1: a word needs a length"},
           {"s[3]: \"ab", "line 1: a quote is not closed"},
           {"repeat 3:|  x: 1..2|  where tree x y", "line 3: not every item"},
           {"repeat 3:|  x: 1..2|y: 1..x", "line 3: no single number named `x`"},
           {"n: 1..", "line 1: the line ends where a number"},
           {"n: 1..99999999999999999999", "line 1: 99999999999999999999 is too large"},
           {"n: 1..10^30", "line 1: a number is too large"},
           {"n: 1..200,000", "line 1: write a number without commas"},
           {"version 2|n: 1..5", "line 1: this spar reads only version 1"},
           {"n: 1.." + std::string(500, '('), "line 1: the expression is too long"}}) {
    EXPECT_THAT(mistake_in(text), testing::StartsWith("a.shape, " + message));
  }
  EXPECT_THAT(mistake_in("# Nothing."), testing::HasSubstr("is empty"));
}

TEST(ShapeText, SaysWhereAnInputDoesNotFit) {
  const std::string list = "n: 1..8  k: 1..n|a[n]: 1..9 distinct";
  EXPECT_EQ(misfit_of(list, "|3  2 ||1 2 3 \r|"), "");
  EXPECT_EQ(misfit_of(list, "3 4|1 2 3"), "1: k is 4, which is more than n");
  EXPECT_EQ(misfit_of(list, "3 2||1 2 2"), "3: the rule `distinct a` is broken");
  EXPECT_EQ(misfit_of(list, "3 2|1 2"), "2: a list of a ends after 2 values, and n is 3");
  EXPECT_EQ(misfit_of(list, "3 2|1 2 3 4"), "2: the line should have ended before '4'");
  EXPECT_EQ(misfit_of(list, "3 2|1 2 3|4"), "3: the input should have ended before '4'");
  EXPECT_EQ(misfit_of(list, "3 \x1b"), "1: k should be a whole number of 64 bits, and is '\\x1b'");
  EXPECT_EQ(misfit_of(kShapes[2], "4|1 2 1|2 3 1|1 3 1"), "2: the rule `tree u v` is broken");
  EXPECT_EQ(misfit_of("n: 0..10^18|repeat n:|  a[0]: 1", "1000000000000000000"),
            "1: the input is too short for its counts");
}

}  // namespace
}  // namespace spar::shape
