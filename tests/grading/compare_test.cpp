#include "grading/check/mismatch.hpp"

#include <set>
#include <sstream>

#include "fixtures.hpp"
#include "support/unicode.hpp"

namespace spar {
namespace {

std::optional<Mismatch> compare_texts(const std::string& answer, const std::string& output,
                                      const Comparison& rules = {}) {
  return compare(file_with(answer), file_with(output), rules);
}

std::string decision(const std::string& answer, const std::string& output,
                     const Comparison& rules = {}) {
  return compare_texts(answer, output, rules).value_or(Mismatch{"AC"}).message;
}

Strings tokens_of(const std::string& text) {
  std::istringstream stream(text);
  return {std::istream_iterator<std::string>(stream), {}};
}

Strings stripped_lines(const std::string& text) {
  Strings lines;
  for (const std::string_view line : split(text, '\n')) {
    lines.emplace_back(line.substr(0, line.find_last_not_of(" \t\r") + 1));
  }
  while (!lines.empty() && lines.back().empty()) lines.pop_back();
  return lines;
}

RC_GTEST_PROP(Compare, AgreesWithTheDefinitions, ()) {
  const Strings pieces{"a", "A", "é", " ", "\t", "\n", "\r\n", "\r", ""};
  const std::string before = draw_from(pieces);
  const std::string after = draw_from(pieces);
  const std::string answer = before + *rc::gen::elementOf(pieces) + after;
  const std::string output = before + *rc::gen::elementOf(pieces) + after;
  const auto accepts = [&](const char* name) {
    const auto mismatch = compare_texts(answer, output, *Comparison::named(name));
    if (mismatch) RC_ASSERT(is_utf8(mismatch->message + mismatch->output_context));
    return !mismatch;
  };
  RC_ASSERT(accepts("tokens") == (tokens_of(answer) == tokens_of(output)));
  RC_ASSERT(accepts("nocase") == (tokens_of(to_lower(answer)) == tokens_of(to_lower(output))));
  RC_ASSERT(accepts("lines") == (stripped_lines(answer) == stripped_lines(output)));
  RC_ASSERT(accepts("exact") ==
            (replace_all(answer, "\r\n", "\n") == replace_all(output, "\r\n", "\n")));
}

RC_GTEST_PROP(Compare, AgreesWithTheDefinitionsOfOtherJudges, ()) {
  using enum Comparison::Spacing;
  const Strings pieces{"a", "b", " ", "\t", "\n", "\r\n", ""};
  const std::string before = draw_from(pieces);
  const std::string after = draw_from(pieces);
  const std::string answer = before + *rc::gen::elementOf(pieces) + after;
  const std::string output = before + *rc::gen::elementOf(pieces) + after;
  const auto agrees = [&](const Comparison& rules, const auto& form_of) {
    return !compare_texts(answer, output, rules) == (form_of(answer) == form_of(output));
  };
  const auto rows_of = [](const std::string& text) {
    std::vector<Strings> rows;
    for (const std::string& line : stripped_lines(text)) rows.push_back(tokens_of(line));
    return rows;
  };
  RC_ASSERT(agrees({.spacing = kLineNumbers}, rows_of));
  RC_ASSERT(agrees({.spacing = kBreaks}, [&](const std::string& text) {
    std::vector<Strings> rows = rows_of(text);
    std::erase(rows, Strings());
    return rows;
  }));
  RC_ASSERT(agrees({.spacing = kTrimmedLines}, [](const std::string& text) {
    Strings lines;
    for (const std::string_view line : split(trim(text), '\n')) lines.emplace_back(trim(line));
    return lines;
  }));
  RC_ASSERT(agrees({.ignores_order = true}, [](const std::string& text) {
    const Strings tokens = tokens_of(text);
    return std::multiset(tokens.begin(), tokens.end());
  }));
}

TEST(Compare, TestlibsStockCheckers) {
  for (const auto& [name, answer, right, wrong] :
       std::vector<std::array<const char*, 4>>{{"ncmp", "1 2\n", " 1\n2", "1 02"},
                                               {"nyesno", "YES\nNO\n", "yes No", "yes yes"},
                                               {"lcmp", "a b\nc\n", " a  b\nc\n\n", "a b c"},
                                               {"fcmp", "a b\n", "a b", "a b \n"},
                                               {"fcmp", "a\n", "a\n  \n", "\na\n"},
                                               {"uncmp", "1 2 2", "2 1 2", "2 1 1"},
                                               {"rcmp4", "1000", "1000.09", "1000.11"},
                                               {"rcmp9", "0", "0.0000000009", "0.000000002"},
                                               {"acmp", "1000", "1000.000001", "1000.00001"}}) {
    EXPECT_EQ(decision(answer, right, *Comparison::named(name)), "AC") << name;
    EXPECT_NE(decision(answer, wrong, *Comparison::named(name)), "AC") << name;
  }
}

TEST(Compare, SaysWhereAndWhat) {
  EXPECT_EQ(decision("3\n0 9 13\n", "3\n0 9 1\n"), "line 2, token 3: expected 13, got 1");
  EXPECT_EQ(decision("3\n0 9\n", "3\n"), "line 2, token 1: expected 0, got the end of the output");
  EXPECT_EQ(decision("3\n", ""), "line 1, token 1: expected 3, got no output");
  EXPECT_EQ(decision("", "\n7"), "line 2, token 1: expected nothing more, got 7");
  EXPECT_EQ(decision("a b\n", "a\nb\n", *Comparison::named("lines")),
            R"(line 1: the whitespace differs: expected " ", got "\n")");
  EXPECT_EQ(decision("a\n", "a", *Comparison::named("exact")),
            R"(line 1: the whitespace differs: expected "\n", got none)");
}

TEST(Compare, LooksInsideAHugeToken) {
  const std::string half(500'000, 'a');
  EXPECT_EQ(decision(half + 'b' + half, half + 'c' + half),
            "line 1, token 1, byte 500001: expected …aaaaaaaaaaaaaaaabaaaaaaaaaaaaaaa…, "
            "got …aaaaaaaaaaaaaaaacaaaaaaaaaaaaaaa…");
  EXPECT_THAT(decision(half + 'b' + half, half + 'B' + half), HasSubstr("only the letter case"));
  EXPECT_THAT(decision(half + "bb", half + "Bc"), testing::Not(HasSubstr("letter case")));
  EXPECT_THAT(decision(half + 'a', half), HasSubstr("byte 500001"));
}

TEST(Compare, Tolerance) {
  const Comparison rules{.tolerance = Tolerance::either(1e-6)};
  for (const auto& [answer, output] : {std::pair{"2.0", "2"},
                                       {"0.0", "-0.0"},
                                       {"1e9", "1000000000.5"},
                                       {"inf", "inf"},
                                       {"inf", "Infinity"},
                                       {"0.1", "0.100001"},
                                       {"0", "1e-99999"},
                                       {"5", "+5."},
                                       {"nan", "nan"}}) {
    EXPECT_EQ(decision(answer, output, rules), "AC") << answer << ' ' << output;
  }
  for (const auto& [answer, output] : {std::pair{"1.5", "nan"},
                                       {"inf", "0"},
                                       {"0", "inf"},
                                       {"inf", "-inf"},
                                       {"0.1", "0.1000011"},
                                       {"16", "0x10"},
                                       {"1", "1x"},
                                       {"1", "1,0"},
                                       {"0", ""},
                                       {"inf", "1e99999"},
                                       {"a", "b"}}) {
    EXPECT_NE(decision(answer, output, rules), "AC") << answer << ' ' << output;
  }
  EXPECT_THAT(decision("1", "1.5", rules), HasSubstr("(off by 0.5, and the tolerance is 1e-06)"));
}

TEST(Compare, ToleranceHoldsAcrossBuffers) {
  std::string answer;
  std::string output;
  for (int i = 0; i < 30'000; ++i) {
    answer += "0.333333 ";
    output += "0.3333333333\n";
  }
  EXPECT_EQ(decision(answer, output, {.tolerance = Tolerance::either(1e-6)}), "AC");
}

}  // namespace
}  // namespace spar
