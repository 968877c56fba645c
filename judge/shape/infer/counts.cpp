#include "shape/infer/outline.hpp"

#include <algorithm>

namespace spar::shape {
namespace {

constexpr std::size_t kMostVariables = 10;
constexpr Integer kLargestCount = 100'000'000;

bool is_counted_by(const Outline& outline, FieldId variable) {
  return std::ranges::any_of(
      outline, [&](const Step& step) { return step.count && step.count->mentions(variable); });
}

/// The numbers that could count something, in the order of the text.
std::vector<FieldId> variables_before(const Rows& rows, std::size_t singles) {
  std::vector<FieldId> found;
  for (const Row* row = rows.front(); row != nullptr; row = row->earlier) {
    const std::size_t columns = row == rows.front() ? singles : row->width();
    for (std::size_t column = std::min(columns, kMostSingles); column-- > 0;) {
      const FieldId variable = value_at(row->step, column);
      const auto is_count = [&](const Row* one) {
        return (*one)[variable] >= 0 && (*one)[variable] <= kLargestCount;
      };
      if (found.size() < kMostVariables && std::ranges::all_of(rows, is_count))
        found.push_back(variable);
    }
  }
  std::ranges::reverse(found);
  return found;
}

}  // namespace

std::vector<Count> possible_counts(const Outline& outline, const Rows& rows, std::size_t singles) {
  const auto times = [](Integer factor, const Expression& value) {
    return Expression::of(Expression::of(factor), '*', value);
  };
  const auto plus = [](const Expression& value, Integer more) {
    return Expression::of(value, more < 0 ? '-' : '+', Expression::of(std::abs(more)));
  };
  const Expression position = Expression::of_field(kPosition);
  const bool is_in_block = std::ranges::count(outline, Step::Kind::kRepeat, &Step::kind) >
                               std::ranges::count(outline, Step::Kind::kEnd, &Step::kind) ||
                           rows.back()->position > 1;
  std::vector<Count> counts;
  if (is_in_block) counts = {{position, 2}, {plus(position, 1), 3}, {plus(position, -1), 3}};

  const std::vector<FieldId> variables = variables_before(rows, singles);
  for (std::size_t index = 0; index < variables.size(); ++index) {
    // Of two equal numbers, the first that counts nothing yet is the likelier.
    const double extra = 0.01 * static_cast<double>(index);
    const double reuse = is_counted_by(outline, variables[index]) ? 0.15 : 0;
    const auto add = [&](Expression expression, double cost) {
      // To say the same again is short.
      const bool is_known = std::ranges::count(outline, expression, &Step::count) > 0;
      counts.push_back({std::move(expression), (is_known ? std::min(cost, 1.2) : cost) + extra});
    };
    const Expression n = Expression::of_field(variables[index]);
    const Expression power = Expression::of(Expression::of(2), '^', n);
    add(n, 0.3 + reuse);
    add(plus(n, -1), 1);
    add(plus(n, 1), 1.6);
    add(times(2, n), 1.7);
    add(power, 2.6);
    add(times(3, n), 3.2);
    for (const Expression& rare :
         {plus(n, -2), plus(n, 2), plus(times(2, n), -1), plus(times(2, n), 1), plus(power, -1)}) {
      add(rare, 4);
    }
    add(Expression::of(Expression::of(n, '*', plus(n, -1)), '/', Expression::of(2)), 4.5);
    if (is_in_block) {
      add(Expression::of(n, '-', position), 2.5);
      add(plus(Expression::of(n, '-', position), 1), 3);
    }
    for (std::size_t other = 0; other <= index; ++other) {
      add(Expression::of(Expression::of_field(variables[other]), '*', n), 3.5);
      if (other < index) add(Expression::of(Expression::of_field(variables[other]), '+', n), 5);
    }
  }
  std::ranges::stable_sort(counts, {}, &Count::cost);
  return counts;
}

std::optional<Count> find_count(const Outline& outline, const Rows& rows, std::size_t singles,
                                const std::function<std::size_t(const Row&)>& measure) {
  for (Count& count : possible_counts(outline, rows, singles)) {
    const auto is_right = [&](const Row* row) {
      return count.expression.evaluate(*row) == static_cast<Integer>(measure(*row));
    };
    if (std::ranges::all_of(rows, is_right)) return std::move(count);
  }
  return std::nullopt;
}

bool has_spare_number(const Outline& outline, const Rows& rows, std::size_t step) {
  std::size_t start = step;
  for (int depth = 0; start > 0; --start) {
    const Step::Kind kind = outline[start - 1].kind;
    depth += kind == Step::Kind::kEnd ? 1 : kind == Step::Kind::kRepeat ? -1 : 0;
    if (depth < 0) break;
  }
  return std::ranges::any_of(variables_before(rows, 0), [&](FieldId variable) {
    return step_of(variable) >= start && !is_counted_by(outline, variable);
  });
}

}  // namespace spar::shape
