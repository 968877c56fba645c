#include "shape/generate/complete.hpp"

#include <algorithm>

namespace spar::shape {

bool Completion::run(Input& input) {
  scope.assign(shape.fields.size(), kMissing);
  filled = 0;
  return fill(shape.root, input);
}

bool Completion::fill(const Node& repeat, Table& table) {
  const Integer count = repeat.count.evaluate(scope);
  if (count < 0 || (filled += static_cast<std::size_t>(count)) > most_values) return false;
  const Integer position = scope[kPosition];
  table.resize(repeat, static_cast<std::size_t>(count));
  const auto fill_anew = [&](std::size_t row) {
    for (int left = retries; !fill_row(repeat, table, row); --left) {
      if (left == 0 || filled > most_values) return false;
      table.clear_row(row);
    }
    return true;
  };
  for (std::size_t row = 0; row < table.rows; ++row) {
    if (!fill_anew(row)) return false;
  }
  scope[kPosition] = position;
  if (after_rows && !repeat.relations.empty()) after_rows(repeat, table, Scope(scope), fill_anew);
  return true;
}

bool Completion::fill_row(const Node& repeat, Table& table, std::size_t row) {
  for (std::size_t index = 0; index < repeat.body.size(); ++index) {
    const Node& node = repeat.body[index];
    Column& column = table.columns[index];
    if (!node.is_present(scope)) continue;
    scope[kPosition] = static_cast<Integer>(row) + 1;
    if (node.kind == Node::Kind::kField && !fill(node.field, column.values[row])) return false;
    if (node.kind == Node::Kind::kRepeat && !fill(node, column.tables[row])) return false;
  }
  return true;
}

bool Completion::fill(FieldId id, Integer& value) {
  // Primes of 64 bits lie less than this far apart.
  constexpr Integer kWidestGap = 1600;
  const Field& field = shape.fields[id];
  const Range range = field.range(scope);
  if (range.low > range.high) return false;
  const Integer wanted =
      value == kMissing ? pick(id, range, scope) : std::clamp(value, range.low, range.high);
  for (Integer step = 0; step < std::min(kWidestGap, range.size()); ++step) {
    for (const Integer near : {calculate(wanted, '-', step), calculate(wanted, '+', step)}) {
      if (!range.holds(near) || !field.admits(near, scope)) continue;
      scope[id] = value = near;
      return true;
    }
  }
  return false;
}

}  // namespace spar::shape
