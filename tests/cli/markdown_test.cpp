#include "cli/terminal/markdown.hpp"

#include "cli/terminal/layout.hpp"
#include "fixtures.hpp"
#include "support/unicode.hpp"

namespace spar::cli {
namespace {

std::string plainly_rendered(std::string_view markdown) {
  return rendered_markdown(markdown, Console::plain(30));
}

TEST(Markdown, WrapsProseAndHangsLists) {
  EXPECT_EQ(
      plainly_rendered("## Task\n\nFind *every*\nplace where `a b` occurs in it.\n\n"
                       "9. one two three four five six seven\n   - inner\n10. [x](y) &le; <b>\n\n"
                       "```\nkept   as\n\n it is\n```\n"),
      "Task\nFind every place where `a b`\noccurs in it.\n\n"
      "9. one two three four five six\n   seven\n   • inner\n10. x (y) ≤ <b>\n\n"
      "    kept   as\n\n     it is\n");
}

TEST(Markdown, FitsATableToTheWidth) {
  EXPECT_EQ(
      plainly_rendered("| 字 | b |\n|---|---|\n| 1 | one two three four five six |\n| | 2 |\n"),
      "字   b\n────────────────────────────\n1    one two three four five\n     six\n     2\n");
}

TEST(Markdown, ShowsCommonMaths) {
  EXPECT_EQ(plainly_rendered("$1 \\le n \\le 2\\cdot10^{18}$"), "1 ≤ n ≤ 2·10¹⁸\n");
  EXPECT_EQ(plain_maths("\\texttt{ab} 2^n \\frac{a_i}{2} \\"), "ab 2^n \\frac{a_i}{2} \\");
}

RC_GTEST_PROP(Markdown, AnyTextComesOutPrintable, ()) {
  const std::string page =
      plainly_rendered(draw_from({"> ", "- ", "\n", "|", "|---|\n", "`", "*", "$", "\\", "^", "[",
                                  "](", ")", "\x1b", "&#27;", "é", "\xff", "    ", "#"}));
  RC_ASSERT(printable(page) == page);
}

TEST(Console, ClipsByColumns) {
  EXPECT_EQ(clipped("字字字", 5), "字字…");
  EXPECT_EQ(clipped("字字字", 4), "字…");
}

}  // namespace
}  // namespace spar::cli
