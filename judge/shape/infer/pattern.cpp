#include "shape/infer/outline.hpp"

#include <algorithm>

#include "support/text.hpp"

namespace spar::shape {
namespace {

constexpr std::size_t kMostTags = 12;
constexpr std::size_t kMostBeforeList = 4;
constexpr double kCostOfText = 5;
constexpr double kMostCostOfTags = 7;
constexpr double kCostOfOpenList = 9;

bool is_all_numbers(const Row* row) {
  return std::ranges::all_of(row->line->tokens, looks_numeric);
}

std::optional<Pattern> as_singles(const Rows& rows) {
  const std::size_t width = rows.front()->width();
  if (width > kMostSingles ||
      std::ranges::any_of(rows, [&](const Row* row) { return row->width() != width; })) {
    return std::nullopt;
  }
  Pattern pattern{Pattern::Kind::kSingles, static_cast<double>(width), width};
  for (std::size_t column = 0; column < width; ++column) {
    // A column of both numbers and words suggests that unlike lines have been put together.
    const auto numbers = std::ranges::count_if(
        rows, [&](const Row* row) { return looks_numeric(row->line->tokens[column]); });
    const auto length_of = [&](const Row* row) { return row->line->tokens[column].size(); };
    const bool is_grid = length_of(std::ranges::min(rows, {}, length_of)) >= 3;
    if (numbers > 0 && numbers < std::ssize(rows) && !is_grid) pattern.cost += 3;
  }
  return pattern;
}

std::optional<Pattern> as_list(const Outline& outline, const Rows& rows, std::size_t least) {
  const std::size_t narrowest = std::ranges::min(rows, {}, &Row::width)->width();
  std::optional<Pattern> best;
  for (std::size_t singles = least; singles <= std::min(narrowest, kMostBeforeList); ++singles) {
    const auto count =
        find_count(outline, rows, singles, [&](const Row& row) { return row.width() - singles; });
    const double cost = static_cast<double>(singles) + 1 + (count ? count->cost : 0);
    if (count && (!best || cost < best->cost))
      best = {Pattern::Kind::kList, cost, singles, count->expression};
  }
  return best;
}

std::optional<Pattern> as_tagged(const Outline& outline, const Rows& rows) {
  const auto groups = rows_by_tag(rows);
  if (!groups) return std::nullopt;
  Pattern pattern{Pattern::Kind::kTags, 2, 1};
  for (const auto& [tag, own] : *groups) {
    std::optional<Pattern> branch = as_singles(own);
    if (!branch) branch = as_list(outline, own, 2);
    if (!branch) return std::nullopt;
    pattern.cost = std::min(pattern.cost + branch->cost / 3, kMostCostOfTags);
    pattern.branches.emplace(tag, *branch);
  }
  return pattern;
}

/// Lines of prose differ in their first words too. Commands repeat, or have numbers after them.
bool are_commands(const Rows& rows, const Pattern& tagged) {
  const auto has_number = [](const Row* row) { return looks_numeric(row->line->tokens.back()); };
  return rows.size() >= 2 * tagged.branches.size() ||
         (rows.size() > tagged.branches.size() && std::ranges::any_of(rows, has_number));
}

/// By a number of its own, or a multiple. A tag that only happens to give the width is not.
bool is_counted_plainly(const Pattern& list) {
  const std::vector<FieldId> used = list.count.fields();
  return (list.count.field || list.count.operation == '*') && used.size() == 1 &&
         (list.singles == 1 || column_of(used[0]) > 0);
}

/// The repeats that a step lies in, the outermost first.
std::vector<const Step*> repeats_around(const Outline& outline, std::size_t step) {
  std::vector<const Step*> repeats;
  for (const Step& other : std::span(outline).first(step)) {
    if (other.kind == Step::Kind::kRepeat) repeats.push_back(&other);
    if (other.kind == Step::Kind::kEnd) repeats.pop_back();
  }
  return repeats;
}

}  // namespace

std::size_t singles_in_use(const Outline& outline, std::size_t step) {
  std::size_t singles = 0;
  for (const Step& other : outline) {
    for (const FieldId id : other.count.value_or(Expression()).fields()) {
      if (id != kPosition && step_of(id) == step) singles = std::max(singles, column_of(id) + 1);
    }
  }
  return singles;
}

std::optional<std::map<std::string, Rows>> rows_by_tag(const Rows& rows) {
  std::map<std::string, Rows> groups;
  for (const Row* row : rows) {
    const std::string_view tag = row->line->tokens.front();
    groups[std::string(tag)].push_back(row);
    const Integer number = plain_integer(tag);
    const bool is_odd_number =
        looks_numeric(tag) && (number < -1 || number > static_cast<Integer>(kMostTags));
    if (groups.size() > kMostTags || is_odd_number ||
        looks_numeric(tag) != looks_numeric(groups.begin()->first)) {
      return std::nullopt;
    }
  }
  return groups;
}

std::optional<Pattern> find_pattern(const Outline& outline, const Rows& rows, std::size_t step) {
  if (rows.empty()) return Pattern{Pattern::Kind::kSingles, 1};
  std::optional<Pattern> singles = as_singles(rows);
  const std::size_t in_use = singles_in_use(outline, step);
  if (singles && singles->singles <= kMostBeforeList + 1) return singles;
  std::optional<Pattern> list = as_list(outline, rows, std::max<std::size_t>(in_use, 1));
  if (singles) return list && list->singles == 1 && list->count.field ? list : singles;
  if (in_use > 0) return list;

  const std::vector<const Step*> repeats = repeats_around(outline, step);
  std::optional<Pattern> tagged = repeats.empty() ? std::nullopt : as_tagged(outline, rows);
  if (tagged && !are_commands(rows, *tagged)) tagged.reset();
  // "1 x" and "2 l r" are queries more often than they are lists after their lengths.
  const bool is_plain_list =
      list && is_counted_plainly(*list) &&
      !(tagged && tagged->branches.size() == 2 && tagged->branches.begin()->first == "1" &&
        tagged->branches.contains("2"));
  if (tagged && !is_plain_list) return tagged;
  if (list) return list;

  // Lines of any length, in a block of any length, would fit every text.
  const bool is_uncounted = std::ranges::any_of(repeats, [](auto* one) { return !one->count; });
  const auto numeric = static_cast<std::size_t>(std::ranges::count_if(rows, is_all_numbers));
  if (is_uncounted ? numeric == 0 : 2 * numeric <= rows.size())
    return Pattern{Pattern::Kind::kText, kCostOfText};
  if (is_uncounted || numeric < rows.size() || has_spare_number(outline, rows, step))
    return std::nullopt;
  return Pattern{Pattern::Kind::kOpenList, kCostOfOpenList};
}

}  // namespace spar::shape
