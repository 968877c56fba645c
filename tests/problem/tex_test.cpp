#include "problem/statement/statement.hpp"

#include "fixtures.hpp"

namespace spar {
namespace {

TEST(Tex, BecomesMarkdown) {
  EXPECT_EQ(markdown_from_tex("\\problemname{A}\n% note\nSum \\emph{all} $a_i \\le 10^9$, 5\\%.\n"
                              "\\section*{Input}\n    Print ``\\texttt{no\\_way}''."),
            "Sum *all* $a_i \\le 10^9$, 5%.\n\n\n## Input\n\n\nPrint “`` no_way ``”.\n");
  EXPECT_EQ(markdown_from_tex("\\begin{enumerate}\\item a\\item b\\end{enumerate}\\[x\n- y\\]"),
            "1. a\n1. b\n\n$$x - y$$\n");
  EXPECT_EQ(markdown_from_tex("\\includegraphics[width=2cm]{a b}"), "![](<a b>)\n");
}

TEST(Tex, TextThatLooksLikeMarkdownStaysText) {
  EXPECT_EQ(markdown_from_tex("<b> *a* [x](y) \\unknown{kept}"),
            "\\<b\\> \\*a\\* \\[x\\](y) kept\n");
}

TEST(Tex, WhatIsCommentedOutIsGone) {
  EXPECT_EQ(markdown_from_tex("a\\begin{comment}x\\end{comment}b\\iffalse x\\fi{}c $1\\% %x\n2$"),
            "abc $1\\%  2$\n");
}

TEST(Tex, ShortMacrosAreExpanded) {
  EXPECT_EQ(
      markdown_from_tex("\\newcommand{\\most}{100}\\def\\pair#1{x}\\most{} $n < \\most\\mostly$"),
      "100 $n < {100}\\mostly$\n");
}

TEST(Tex, SurvivesWhatIsUnbalanced) {
  EXPECT_EQ(markdown_from_tex(std::string(100'000, '{') + "a}}}\\"), "a\n");
  EXPECT_EQ(markdown_from_tex("}a$b"), "a$b$\n");
}

}  // namespace
}  // namespace spar
