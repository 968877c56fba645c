// What spar works out from a source's text before it compiles it.

#include "fixtures.hpp"
#include "toolchain/compiler.hpp"
#include "toolchain/java.hpp"
#include "toolchain/lexer.hpp"
#include "toolchain/mentions.hpp"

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
  for (const Mention& mention : imported_files(text)) RC_ASSERT(mention.path.ends_with(".py"));
}

TEST(JavaNames, PrefersThePublicClass) {
  const JavaNames names = find_java_names(
      "package a.b; class Test { static void main(String[] a) {} }"
      "public final class Real<T> { static void main(int n) {} static void main(String[] a) {} }");
  EXPECT_EQ(names.file_stem, "Real");
  EXPECT_EQ(names.main_class, "a.b.Real");
}

TEST(Mentions, FollowPythonsImports) {
  EXPECT_THAT(imported_files("# import no\nimport a as no"),
              ElementsAre(Mention{"a.py", false}, Mention{"a/__init__.py", false}));
  EXPECT_THAT(imported_files("from ..a import (\n b)"),
              testing::Contains(Mention{"../a/b.py", true}));
}

TEST(PrecompiledHeader, IsUsedOnlyWhereItCannotChangeTheMeaning) {
  const auto may_use = [](const std::string& text) {
    return may_use_precompiled_header({.text = text});
  };
  const std::string include = "#include <bits/stdc++.h>\n";
  EXPECT_TRUE(may_use("// A comment.\n" + include + "#define int long long"));
  EXPECT_FALSE(may_use("#define _GLIBCXX_DEBUG\n" + include));
  EXPECT_FALSE(may_use(include + "#pragma GCC optimize(\"Ofast\")"));
  EXPECT_FALSE(may_use("// " + include + "#include <vector>"));
}

}  // namespace
}  // namespace spar
