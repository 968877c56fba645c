// What spar works out from a source's text before it compiles it.

#include "fixtures.hpp"
#include "toolchain/compile/opening.hpp"
#include "toolchain/sources/declarations.hpp"
#include "toolchain/sources/java.hpp"
#include "toolchain/sources/lexer.hpp"
#include "toolchain/sources/mentions.hpp"

namespace spar {
namespace {

TEST(Lexer, BlanksCommentsAndQuotedText) {
  EXPECT_EQ(code_only("a/*\n*/\"//\\\"\"1'0// x\nb", Syntax::kC), "a  \n        1'0    \nb");
  EXPECT_EQ(code_only("a'#'# x\n'''\n'''b", Syntax::kPython), "a      \n   \n   b");
}

TEST(Lexer, KnowsRawStrings) {
  EXPECT_EQ(code_only("R\"x(\")\"\n)x\"a", Syntax::kC), "       \n   a");
}

TEST(Lexer, ClearsACodePageFromCommentsOnly) {
  EXPECT_EQ(with_ascii_comments("\"\xe9\" // \x81\\\nx", Syntax::kC), "\"\xe9\" // ??\nx");
}

RC_GTEST_PROP(Lexer, AnyTextKeepsItsLines, ()) {
  const std::string text = draw_from({"/", "*", "\"", "'", "\\", "\n", "#", "class ", "{", "}", ";",
                                      "import ", "from ", ".", "#include ", "<", "public ", "a"});
  for (const Syntax syntax : {Syntax::kC, Syntax::kPython}) {
    RC_ASSERT(split(code_only(text, syntax), '\n').size() == split(text, '\n').size());
  }
  RC_ASSERT(!contains(find_java_names(text).file_stem, "/"));
  for (const Mention& mention : included_files(text)) RC_ASSERT(contains(text, mention.path));
  for (const std::string& name : declarations_in(text).declared) RC_ASSERT(contains(text, name));
  for (const Mention& mention : imported_files(text)) RC_ASSERT(mention.path.ends_with(".py"));
}

TEST(JavaNames, PrefersThePublicClass) {
  const JavaNames names = find_java_names(
      "package a.b; class Test { static void main(String[] a) {} }"
      "public final class Real<T> { static void main(int n) {} static void main(String[] a) {} }");
  EXPECT_EQ(names.file_stem, "Real");
  EXPECT_EQ(names.main_class, "a.b.Real");
}

TEST(JavaNames, KnowsTheMainsOfJava25) {
  const JavaNames compact = find_java_names("public class A {} void main() {}");
  EXPECT_EQ(compact.main_class, compact.file_stem);
  EXPECT_NE(compact.file_stem, "A");
  const JavaNames both =
      find_java_names("class A { void main() {} } class B { static void main(String[] a) {} }");
  EXPECT_EQ(both.main_class, "B");
  EXPECT_FALSE(both.needs_java_25);
  EXPECT_TRUE(find_java_names("class A { void main() {} }").needs_java_25);
  EXPECT_EQ(find_java_names("class A { private void main() {} void main(int n) {} }").main_class,
            "");
}

TEST(Declarations, AreTheNamesOutsideAnyBraces) {
  EXPECT_THAT(declarations_in("func (p *P) a(x int) T { var no int }\nvar b, c = f(no)\n"
                              "const (\n d = iota\n e\n)\ntype F[T any] struct { no int }")
                  .declared,
              ElementsAre("F", "a", "b", "c", "d", "e"));
  EXPECT_THAT(declarations_in("enum class A { NO }\nfun <T> List<T>.b(no: T) = 1\n"
                              "const val c: Int = 2 // val no\nclass D<T>(val no: T)")
                  .declared,
              ElementsAre("A", "D", "b", "c"));
  EXPECT_THAT(declarations_in("import static a.b.C.d; import e.*;").imported_packages,
              ElementsAre("a/b", "e"));
}

TEST(Mentions, FollowPythonsImports) {
  EXPECT_THAT(imported_files("# import no\nimport a as no"),
              ElementsAre(Mention{"a.py", false}, Mention{"a/__init__.py", false}));
  EXPECT_THAT(imported_files("from ..a import (\n b)"),
              testing::Contains(Mention{"../a/b.py", true}));
}

std::optional<Opening> opening_in(const std::string& text, const std::string& local_file = "a.h") {
  static const Languages languages;
  return opening_of({&languages.named("cpp"), "a.cpp", text, {{local_file, ""}}});
}

TEST(Opening, IsTheUsualOneOnlyIfNothingComesBeforeIt) {
  const std::string include = "#include <bits/stdc++.h>\n";
  EXPECT_TRUE(opening_in("// A comment.\n" + include + "#define int long long")->is_usual);
  EXPECT_TRUE(opening_in("/* A\ncomment. */\n#include \"bits/stdc++.h\"")->is_usual);
  EXPECT_FALSE(opening_in("#define _GLIBCXX_DEBUG\n" + include)->is_usual);
  EXPECT_FALSE(opening_in("// " + include + "#include <vector>")->is_usual);
  EXPECT_FALSE(opening_in(include, "lib/bits/stdc++.h"));
}

TEST(Opening, EndsAtItsLastStandardHeader) {
  const std::string option = "#pragma GCC target(\"avx2\")\n";
  const Opening found = opening_in("// a\n#define A\n" + option +
                                   "#include <map>\n#define B\n#include <gmp.h>\n#include <set>")
                            .value();
  EXPECT_EQ(found.header, "\n#define A\n" + option + "#include <map>\n");
  EXPECT_EQ(found.rest, "// a\n         \n" + option +
                            "              \n#define B\n#include <gmp.h>\n#include <set>");
  for (const std::string before :
       {"#ifdef A\n", "#define A \\\n", "// a \\\n", "#define A /*\n*/\n", "int a;\n",
        "#include \"a.h\"\n", "#pragma pack(1)\n"}) {
    EXPECT_FALSE(opening_in(before + "#include <map>\n")) << before;
  }
}

}  // namespace
}  // namespace spar
