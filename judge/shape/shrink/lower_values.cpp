#include <algorithm>
#include <numeric>
#include <span>

#include "shape/generate/complete.hpp"
#include "shape/shrink/shrinker.hpp"

namespace spar::shape {
namespace {

/// Returns whether it was new.
bool add_once(Strings& symbols, const std::string& symbol) {
  if (is_one_of(symbol, symbols)) return false;
  symbols.push_back(symbol);
  return true;
}

std::span<const std::string> first_of(const Strings& symbols, std::size_t most) {
  return std::span(symbols).first(std::min(most, symbols.size()));
}

std::string other_case(std::string symbol) {
  if (symbol.size() == 1 && is_letter(symbol[0])) symbol[0] ^= 'a' ^ 'A';
  return symbol;
}

}  // namespace

Shrinker::Cells Shrinker::cells_of(Input& input) const {
  const std::vector<FieldId> sizes = shape_.sizes();
  Cells cells;
  walk(shape_, input, [&](FieldId id, Integer& value, const Scope& scope) {
    if (!std::ranges::binary_search(sizes, id))
      cells.push_back({id, &value, shape_.fields[id].range(scope)});
  });
  return cells;
}

bool Shrinker::attempt_change(const std::function<void(const Cell&, std::size_t)>& change) {
  Input input = best_.input;
  std::size_t index = 0;
  for (const Cell& cell : cells_of(input)) change(cell, index++);
  return Completion{shape_}.run(input) && attempt(std::move(input));
}

/// Makes all the values of a field the simplest, or else small and in the same order.
void Shrinker::flatten_fields() {
  const auto flatten = [](const Cell& cell) { *cell.value = cell.range.simplest(); };
  if (value_count() > kFew && attempt_change([&](const Cell& cell, std::size_t) { flatten(cell); }))
    return;
  for (FieldId id = 1; id < shape_.fields.size(); ++id) {
    std::vector<Integer> values;
    for (const Cell& cell : cells_of(best_.input)) {
      if (cell.field == id) values.push_back(*cell.value);
    }
    const auto in_field = [&](const std::function<void(const Cell&)>& change) {
      return attempt_change([&](const Cell& cell, std::size_t) {
        if (cell.field == id) change(cell);
      });
    };
    if (values.size() < 2 || in_field(flatten)) continue;
    std::ranges::sort(values);
    values.erase(std::unique(values.begin(), values.end()), values.end());
    const auto zero = std::ranges::lower_bound(values, 0);
    in_field([&](const Cell& cell) {
      const Range constant = shape_.fields[id].widest_range();
      *cell.value = constant.simplest() + (std::ranges::lower_bound(values, *cell.value) - zero);
    });
  }
}

bool Shrinker::rename(const std::map<std::string, std::string>& names) {
  return attempt_change([&](const Cell& cell, std::size_t) {
    const Field& field = shape_.fields[cell.field];
    const auto name = field.symbols.empty() ? names.end() : names.find(field.text_of(*cell.value));
    if (name == names.end()) return;
    const auto found = std::ranges::find(field.symbols, name->second);
    if (found != field.symbols.end()) *cell.value = found - field.symbols.begin();
  });
}

/// Changes one letter into another everywhere, or exchanges the two.
void Shrinker::rename_symbols() {
  Strings used;
  Strings plain;
  for (const Cell& cell : cells_of(best_.input)) {
    const Field& field = shape_.fields[cell.field];
    if (field.symbols.empty() || used.size() > kFew) continue;
    if (!add_once(used, field.text_of(*cell.value))) continue;
    for (const std::string& symbol : first_of(field.symbols, 3)) add_once(plain, symbol);
    for (const std::string& symbol : first_of(used, 2)) add_once(plain, symbol);
  }
  for (const std::string& from : used) {
    for (const std::string& to : first_of(plain, value_count() > kFew ? 2 : kFew)) {
      if (rename({{from, to}}) || rename({{from, to}, {to, from}}) ||
          rename({{from, to}, {other_case(from), other_case(to)}})) {
        break;
      }
    }
  }
}

void Shrinker::lower_values() {
  for (std::size_t index = 0; index < kFew; ++index) {
    const Cells cells = cells_of(best_.input);
    if (index >= cells.size()) return;
    const auto is_number = [&](const Cell& cell) {
      return shape_.fields[cell.field].symbols.empty();
    };
    std::vector<std::size_t> equals;
    for (std::size_t other = 0; other < cells.size() && is_number(cells[index]); ++other) {
      if (is_number(cells[other]) && *cells[other].value == *cells[index].value)
        equals.push_back(other);
    }
    const bool is_single = cells.size() <= kFew || (is_number(cells[index]) && index < kFew / 8);
    if (equals.size() > 1 && equals.front() == index) lower(equals);
    if (is_single) lower({index});
  }
}

/// Finds the value nearest to 0 that these equal cells can share: by strides, then by halving.
void Shrinker::lower(const std::vector<std::size_t>& group) {
  const Cells cells = cells_of(best_.input);
  if (group.back() >= cells.size()) return;
  const Integer value = *cells[group[0]].value;
  const Integer simplest = cells[group[0]].range.simplest();
  const auto fails_at = [&](Integer other) {
    return attempt_change([&](const Cell& cell, std::size_t index) {
      if (std::ranges::binary_search(group, index)) *cell.value = other;
    });
  };
  if (value == simplest || (value < 0 && fails_at(-value))) return;
  const Integer sign = value > simplest ? 1 : -1;
  const auto fails_within = [&](Integer distance) { return fails_at(simplest + sign * distance); };

  Integer too_near = -1;
  Integer enough = sign * (value - simplest);
  Integer stride = 0;
  for (; stride < enough && !fails_within(stride);
       stride = stride < 4 ? stride + 1 : calculate(stride, '*', 4)) {
    too_near = stride;
  }
  enough = std::min(enough, stride);
  // One step down tells that the value is already least, which it often is.
  if (enough - too_near <= 1 || !fails_within(--enough)) return;
  while (enough - too_near > 1) {
    const Integer middle = std::midpoint(too_near, enough);
    (fails_within(middle) ? enough : too_near) = middle;
  }
}

}  // namespace spar::shape
