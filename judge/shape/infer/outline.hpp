#pragma once

#include <deque>
#include <functional>
#include <map>
#include <string>

#include "shape/infer/lines.hpp"

// An outline says how the lines of an input follow each other, and nothing of their values.

namespace spar::shape {

/// A line with more values than this is taken for a list.
constexpr std::size_t kMostSingles = 8;

struct Step {
  /// A kList is a line that is one list. A kEnd closes the latest kRepeat.
  enum class Kind { kLine, kList, kRepeat, kEnd };

  Kind kind;
  /// Nothing for a repeat that goes on to its sentinel, or to the end of the input.
  std::optional<Expression> count{};
  std::string sentinel{};
  /// What it adds to the length of the description. A single value adds 1.
  double cost = 0;
};

/// It may stop inside a repeat, while it is being searched for.
using Outline = std::vector<Step>;

/// How an outline's expressions name the value of a token, and its length.
constexpr FieldId value_at(std::size_t step, std::size_t column) {
  return 1 + 2 * (step * kMostSingles + column);
}
constexpr FieldId length_at(std::size_t step, std::size_t column) {
  return value_at(step, column) + 1;
}
constexpr std::size_t step_of(FieldId variable) { return (variable - 1) / 2 / kMostSingles; }
constexpr std::size_t column_of(FieldId variable) { return (variable - 1) / 2 % kMostSingles; }

/// A line that a step has read.
struct Row {
  /// Null at the end of the text.
  const Line* line;
  std::size_t step;
  Integer position;
  /// The latest line whose values this one may depend on.
  const Row* earlier;

  Integer operator[](FieldId variable) const;
  std::size_t width() const { return line == nullptr ? 0 : line->tokens.size(); }
};

using Rows = std::vector<const Row*>;

/// Whether so many items can fit in so many lines. The rows of a matrix with no columns need none.
constexpr bool may_repeat(Integer count, std::size_t lines) {
  return count >= 0 && count <= (lines == 0 ? 100 : static_cast<Integer>(lines));
}

/// What comes of following an outline through some texts.
struct Trace {
  /// Of a long run of like lines it keeps only some, unless `is_complete`.
  Trace(const Outline& outline, const std::vector<const Lines*>& texts, bool is_complete);

  /// For each step.
  std::vector<Rows> rows;
  /// Where the outline stopped, in each text that got so far, and how many lines were left.
  Rows stops;
  std::vector<std::size_t> lines_left;
  /// Whether no text was too short, or had a list of the wrong length.
  bool fits = true;
  std::deque<Row> storage;
};

/// A way to say how many things there are.
struct Count {
  Expression expression;
  double cost;
};

/// The counts that can be made of the numbers before `rows`, and of their own first `singles`. The
/// cheapest come first.
std::vector<Count> possible_counts(const Outline& outline, const Rows& rows, std::size_t singles);

/// The cheapest of those that equals `measure` on every row.
std::optional<Count> find_count(const Outline& outline, const Rows& rows, std::size_t singles,
                                const std::function<std::size_t(const Row&)>& measure);

/// Whether a line before `step` in its block has a number that counts nothing. That number may
/// well decide a later length in some way that spar does not know.
bool has_spare_number(const Outline& outline, const Rows& rows, std::size_t step);

/// What the lines of one step hold: single values, and then perhaps a list.
struct Pattern {
  /// A kOpenList has no count. With kTags, the first value chooses one of `branches`.
  enum class Kind { kSingles, kList, kOpenList, kText, kTags };

  Kind kind;
  double cost;
  std::size_t singles = 0;
  Expression count{};
  std::map<std::string, Pattern> branches{};
};

/// One more than the last column of a step whose value the outline counts by.
std::size_t singles_in_use(const Outline& outline, std::size_t step);

/// The cheapest pattern that all the rows of a kLine step have.
std::optional<Pattern> find_pattern(const Outline& outline, const Rows& rows, std::size_t step);

/// The rows by their first token, which is nothing if they have too many different ones.
std::optional<std::map<std::string, Rows>> rows_by_tag(const Rows& rows);

/// Nothing unless it fits all the texts to their ends.
std::optional<double> cost_of(const Outline& outline, const std::vector<const Lines*>& texts);

/// The cheapest outline that fits the texts. Nothing if there is none, or if `may_go_on` ends the
/// search first.
std::optional<Outline> search_outline(const std::vector<const Lines*>& texts,
                                      const std::function<bool()>& may_go_on);

}  // namespace spar::shape
