#include <gmock/gmock.h>

#include <random>

#include "diagnose/probe/mark_statements.hpp"
#include "diagnose/repair/batch.hpp"
#include "diagnose/repair/small_changes.hpp"
#include "diagnose/source/declared_variables.hpp"

namespace spar {
namespace {

std::size_t line_of_loop(std::string_view source, Syntax syntax, std::size_t first,
                         std::size_t last) {
  const Code code(source, syntax);
  const auto loop = loop_around(code, first, last);
  return loop ? code.line(loop->first) : 0;
}

TEST(Outline, TheInnermostLoopThatHoldsAllTheLines) {
  const std::string_view braced =
      "do {\n for (;;)\n  if (a) b();\n  else c();\n d(); // for\n} while (e);\nf();";
  EXPECT_EQ(line_of_loop(braced, Syntax::kC, 3, 4), 2U);
  EXPECT_EQ(line_of_loop(braced, Syntax::kC, 3, 5), 1U);
  EXPECT_EQ(line_of_loop(braced, Syntax::kC, 6, 6), 1U);
  EXPECT_EQ(line_of_loop(braced, Syntax::kC, 7, 7), 0U);
  const std::string_view indented =
      "while a:\n  for b in (c,\nd):\n    e\n\n  f = [g for g in h]\ni";
  EXPECT_EQ(line_of_loop(indented, Syntax::kPython, 4, 4), 2U);
  EXPECT_EQ(line_of_loop(indented, Syntax::kPython, 6, 6), 1U);
  EXPECT_EQ(line_of_loop(indented, Syntax::kPython, 7, 7), 0U);
}

TEST(Outline, VariablesHaveATypeARankAndAScope) {
  const Code code(
      "std::vector<int> a[9], b; int f(const string& s, Node* p) { for (long i = g(1, 2), j; ;) {} "
      "return a; }",
      Syntax::kC);
  const DeclaredVariables variables(code);
  std::string list;
  for (const DeclaredVariable& one : variables.all()) {
    list += std::string(code[one.name]) + ':' + std::string(one.number_type) +
            std::to_string(one.rank) + ' ';
  }
  EXPECT_EQ(list, "a:int2 b:int1 s:string1 p:1 i:long0 j:long0 ");
  EXPECT_NE(variables.visible("s", code.size() - 2), nullptr);
  EXPECT_EQ(variables.visible("i", code.size() - 2), nullptr);
}

TEST(Outline, JavaStatementsAreMarkedWhereAStatementMayStand) {
  EXPECT_EQ(with_marked_statements(
                "class A { int f() {\nint[] a = {1};\nif (a) b(); else { return 1; } } }"),
            "class A { int f() {\nSparLines.reach(2); int[] a = {1};\nSparLines.reach(3); if (a) { "
            "SparLines.reach(3); b(); } else { SparLines.reach(3); return 1; } } }");
}

TEST(Outline, AnyTokensGiveEditsThatChangeTheText) {
  const Strings tokens{"int",   "a",      "b",  "if",  "else", "for",      "do", "(",  ")",
                       "(",     ")",      "{",  "}",   "[",    "]",        ";",  ",",  "=",
                       "<",     ">",      "&&", "&",   "==",   "-",        "*",  "::", "1",
                       "\"x\"", "printf", "\n", "\n ", ":",    "int f() {"};
  std::mt19937 random(1);
  for (int round = 0; round < 300; ++round) {
    std::string text;
    for (auto count = random() % 40; count > 0; --count)
      text += tokens[random() % tokens.size()] + ' ';
    with_marked_statements(text);
    for (const Syntax syntax : {Syntax::kC, Syntax::kJava, Syntax::kPython}) {
      const Code code(text, syntax);
      loop_around(code, 2, 2);
      for (const Extent print : print_statements(code)) ASSERT_LE(print.first, print.last) << text;
      const std::vector<Edit> edits = small_changes_in(code);
      for (const Edit& edit : edits) ASSERT_NE(edit.applied_to(text), text);
      for (Batch& batch : Batch::of(code, edits)) ASSERT_NE(batch.text(), text);
    }
  }
}

}  // namespace
}  // namespace spar
