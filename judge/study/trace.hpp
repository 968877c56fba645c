#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "support/text.hpp"

namespace spar {

/// One comparison of KMP: the letter at `i` of what is being read, with the pattern's at `j`.
struct Step {
  enum class Action {
    /// They are equal, and both move on.
    kAdvance,
    /// They are equal, and that completes an occurrence.
    kFound,
    /// They differ, and `i` stays while `j` falls back to a border.
    kFallBack,
    /// They differ with nothing matched, so `i` moves on.
    kSkip,
  };

  std::size_t i;
  std::size_t j;
  Action action;
  /// What `j` becomes.
  std::size_t next_j;
  /// In words, and printable.
  std::string reason{};

  bool is_equal() const { return action == Action::kAdvance || action == Action::kFound; }
};

/// All that kmp.hpp does in one search. Positions count characters, not bytes.
struct Trace {
  static constexpr std::size_t kLongest = 1000;

  /// A character each.
  Strings text{};
  Strings pattern{};
  std::vector<std::size_t> lps{};
  std::vector<std::ptrdiff_t> next{};
  /// The table is built by reading the pattern itself.
  std::vector<Step> table_steps{};
  std::vector<Step> search_steps{};
  std::vector<std::size_t> matches{};
  /// What trying each position, from the left, would have taken.
  std::size_t naive_comparisons = 0;
};

/// Runs the library's matcher and watches its comparisons. InputError if the pattern is empty, or
/// if either is longer than Trace::kLongest or is not UTF-8.
Trace trace_search(std::string_view text, std::string_view pattern);

}  // namespace spar
