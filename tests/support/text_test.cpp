#include "support/text.hpp"

#include "fixtures.hpp"
#include "support/hash.hpp"
#include "support/unicode.hpp"

namespace spar {
namespace {

TEST(Text, SplitKeepsEmptyPartsButNotAfterTheLastSeparator) {
  EXPECT_THAT(split("a\n\nb\n", '\n'), ElementsAre("a", "", "b"));
  EXPECT_THAT(split("", '\n'), ElementsAre());
}

TEST(Text, NaturalOrderComparesNumbersOfAnyLength) {
  const Strings ordered{"1", "2", "10", "99999999999999999999999", "a", "a2", "a10", "a10b"};
  for (std::size_t i = 0; i < ordered.size(); ++i) {
    for (std::size_t j = 0; j < ordered.size(); ++j) {
      EXPECT_EQ(natural_less(ordered[i], ordered[j]), i < j) << ordered[i] << ' ' << ordered[j];
    }
  }
}

RC_GTEST_PROP(Text, NaturalOrderIsStrictAndTotal, ()) {
  const auto draw = [] { return draw_from({"0", "1", "9", "a", "-"}).substr(0, 4); };
  const std::string a = draw();
  const std::string b = draw();
  const std::string c = draw();
  RC_ASSERT((natural_less(a, b) != natural_less(b, a)) == (a != b));
  if (natural_less(a, b) && natural_less(b, c)) RC_ASSERT(natural_less(a, c));
}

TEST(Text, PlaceholdersAreFilledOnce) {
  const auto lookup = [](const std::string& name) {
    return name == "a" ? std::optional<std::string>("{a}!") : std::nullopt;
  };
  EXPECT_EQ(fill_placeholders("} {a} {b} {{a}} {", "{", "}", lookup), "} {a}! {b} {{a}!} {");
}

TEST(Text, ShellWordsKnowQuotesAndExpandNothing) {
  EXPECT_EQ(shell_words(R"( a'b c'  "" "d\"\n" e\ f '\' $x* )"),
            (Strings{"ab c", "", "d\"\\n", "e f", "\\", "$x*"}));
}

TEST(Text, SuggestsOnlyCloseNames) {
  EXPECT_EQ(did_you_mean("findall", {"find-first", "find-all"}), " Did you mean 'find-all'?");
  EXPECT_EQ(did_you_mean("zebra", {"find-first", "find-all"}), "");
}

TEST(Digest, TellsApartListsThatJoinAlike) { EXPECT_NE(digest({"ab", "c"}), digest({"a", "bc"})); }

TEST(Printable, KeepsTextAndEscapesTheRest) {
  EXPECT_EQ(printable("é字\t\n"), "é字\t\n");
  EXPECT_EQ(printable("\x1b\xc0\x80\xed\xa0\x80\r"), R"(\x1b\xc0\x80\xed\xa0\x80\x0d)");
  EXPECT_EQ(printable_line("a\n"), R"(a\n)");
}

RC_GTEST_PROP(Printable, IsValidAndStable, (const std::string& bytes)) {
  const std::string shown = printable(bytes);
  RC_ASSERT(is_utf8(shown));
  RC_ASSERT(!contains(shown, "\x1b"));
  RC_ASSERT(printable(shown) == shown);
}

}  // namespace
}  // namespace spar
