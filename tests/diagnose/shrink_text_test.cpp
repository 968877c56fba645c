#include "diagnose/shrink/shrink_text.hpp"

#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include <algorithm>
#include <numeric>
#include <set>
#include <sstream>

#include "support/text.hpp"

namespace spar {
namespace {

using Rows = std::vector<std::vector<int>>;

/// Nothing unless the text is lines of numbers, written plainly.
std::optional<Rows> rows_in(const std::string& text) {
  Rows rows;
  std::string rewritten;
  for (const std::string_view line : split(text, '\n')) {
    std::istringstream numbers{std::string(line)};
    Strings words;
    rows.emplace_back();
    for (int number = 0; numbers >> number; words.push_back(std::to_string(number))) {
      rows.back().push_back(number);
    }
    rewritten += join(words, " ") + '\n';
  }
  const bool has_blank =
      std::any_of(rows.begin(), rows.end(), std::mem_fn(&std::vector<int>::empty));
  return rewritten == text && !rows.empty() && !has_blank ? std::optional(rows) : std::nullopt;
}

std::string shrunk(const std::string& text, const std::function<bool(const Rows&)>& is_valid,
                   const std::function<bool(const Rows&)>& fails) {
  return shrink_text(text, [&](const std::string& candidate) {
    const auto rows = rows_in(candidate);
    if (!rows || !is_valid(*rows)) return Probe::kInvalid;
    return fails(*rows) ? Probe::kFails : Probe::kPasses;
  });
}

bool is_array(const Rows& rows) {
  return rows.size() == 2 && rows[0] == std::vector{static_cast<int>(rows[1].size())};
}

bool is_unsorted(const std::vector<int>& row) { return !std::is_sorted(row.begin(), row.end()); }

TEST(ShrinkText, AnArrayKeepsItsCountInStep) {
  const auto has_large = [](const Rows& rows) {
    return *std::max_element(rows[1].begin(), rows[1].end()) >= 700;
  };
  EXPECT_EQ(shrunk("6\n12 5 981 44 3 70\n", is_array, has_large), "1\n700\n");
}

TEST(ShrinkText, APermutationStaysOne) {
  const auto is_valid = [](const Rows& rows) {
    std::vector<int> plain(rows.back().size());
    std::iota(plain.begin(), plain.end(), 1);
    return is_array(rows) && std::is_permutation(plain.begin(), plain.end(), rows[1].begin());
  };
  const auto fails = [](const Rows& rows) { return is_unsorted(rows[1]); };
  EXPECT_EQ(shrunk("7\n3 7 1 6 2 5 4\n", is_valid, fails), "2\n2 1\n");
}

TEST(ShrinkText, ManyCasesShrinkToTheOneThatFails) {
  const auto is_valid = [](const Rows& rows) {
    if (rows.size() % 2 == 0 || rows[0] != std::vector{static_cast<int>(rows.size() / 2)}) {
      return false;
    }
    for (std::size_t at = 1; at < rows.size(); at += 2) {
      if (!is_array({rows[at], rows[at + 1]})) return false;
    }
    return true;
  };
  const auto fails = [](const Rows& rows) {
    return std::any_of(rows.begin(), rows.end(), is_unsorted);
  };
  EXPECT_EQ(shrunk("3\n2\n4 9\n4\n1 8 5 9\n3\n2 3 4\n", is_valid, fails), "1\n2\n1 0\n");
}

TEST(ShrinkText, AThresholdIsFoundInFewProbes) {
  std::string text;
  for (long at = 0; at < 100'000; ++at) text += static_cast<char>('a' + at * at % 7 + at % 13);
  std::size_t probes = 0;
  const auto probe = [&](const std::string& candidate) {
    ++probes;
    if (!candidate.ends_with('\n')) return Probe::kInvalid;
    return candidate.size() > 65'537 ? Probe::kFails : Probe::kPasses;
  };
  EXPECT_TRUE(shrink_text(text + '\n', probe) == std::string(65'537, 'a') + '\n');
  EXPECT_LT(probes, 400U);
}

RC_GTEST_PROP(ShrinkText, GivesTheLastFailureAndProbesNothingTwice, (unsigned char salt)) {
  const auto text =
      *rc::gen::container<std::string>(rc::gen::elementOf(std::string("ab-012  \n\n")));
  std::set<std::string> probed;
  std::string last_failure = text;
  const std::string result = shrink_text(text, [&](const std::string& candidate) {
    RC_ASSERT(probed.insert(candidate).second);
    RC_ASSERT(candidate.size() <= last_failure.size());
    const auto answer = static_cast<Probe>((std::hash<std::string>()(candidate) + salt) % 3);
    if (answer == Probe::kFails) last_failure = candidate;
    return answer;
  });
  RC_ASSERT(result == last_failure);
}

}  // namespace
}  // namespace spar
