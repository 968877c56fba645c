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

TEST(Tex, ATableStaysATable) {
  EXPECT_EQ(
      markdown_from_tex(R"(\begin{tabular}{|c|p{2cm}|}\hline Group & Limits \\[2pt] \hline
      1 & $|s| \le 5$, A \& B \\ \multicolumn{2}{c}{all} \\ \hline \end{tabular})"),
      "| Group | Limits |\n| --- | --- |\n| 1 | $\\vert s\\vert  \\le 5$, A \\& B |\n| all |  |\n");
}

TEST(Markdown, PricesAreNoFormulas) {
  EXPECT_EQ(with_prices_escaped("$5 and $10, or $1-$2 for $n$"),
            R"(\$5 and \$10, or \$1-\$2 for $n$)");
  for (const char* kept : {"$1 \\le n$ and $2$", "$ 1 $ or $1 + x $.", "`$5 and $6`",
                           "a\n\n    $5 $6", "$$5$$1", "\\$5 \\$6"})
    EXPECT_EQ(with_prices_escaped(kept), kept);
}

TEST(Tex, SurvivesWhatIsUnbalanced) {
  EXPECT_EQ(markdown_from_tex(std::string(100'000, '{') + "a}}}\\"), "a\n");
  EXPECT_EQ(markdown_from_tex("}a$b"), "a$b$\n");
}

}  // namespace
}  // namespace spar
