#pragma once

#include "shape/shape.hpp"

namespace spar::shape {

struct Table;

/// What one node has in each row: values if it is a field, and tables if it is a repeat.
struct Column {
  std::vector<Integer> values;
  std::vector<Table> tables;
};

/// The items of one repeat. It has a row for each item, and a column for each node of the body.
struct Table {
  std::size_t rows = 0;
  std::vector<Column> columns{};

  /// New rows have kMissing for their values.
  void resize(const Node& repeat, std::size_t count);
  /// Leaves only these rows, in this order. None may be named twice.
  void keep_rows(const std::vector<std::size_t>& kept);
  void clear_row(std::size_t row);
};

/// A whole input is the table of a shape's root, which has one row.
using Input = Table;

/// Goes through a table in the order of its text. `on_field(id, value, scope)` may change the
/// value. `on_repeat(node, table, scope)` may change the table, which is then gone through in its
/// turn.
template <typename AnyTable, typename OnField, typename OnRepeat>
void walk(const Node& repeat, AnyTable& table, Scope& scope, const OnField& on_field,
          const OnRepeat& on_repeat) {
  for (std::size_t row = 0; row < table.rows; ++row) {
    for (std::size_t column = 0; column < repeat.body.size(); ++column) {
      const Node& node = repeat.body[column];
      if (!node.is_present(scope)) continue;
      scope[kPosition] = static_cast<Integer>(row) + 1;
      if (node.kind == Node::Kind::kField) {
        on_field(node.field, table.columns[column].values[row], scope);
        scope[node.field] = table.columns[column].values[row];
      } else if (node.kind == Node::Kind::kRepeat) {
        on_repeat(node, table.columns[column].tables[row], scope);
        walk(node, table.columns[column].tables[row], scope, on_field, on_repeat);
      }
    }
  }
}

template <typename AnyTable, typename OnField, typename OnRepeat>
void walk(const Shape& shape, AnyTable& input, const OnField& on_field, const OnRepeat& on_repeat) {
  Scope scope(shape.fields.size(), kMissing);
  walk(shape.root, input, scope, on_field, on_repeat);
}

template <typename AnyTable, typename OnField>
void walk(const Shape& shape, AnyTable& input, const OnField& on_field) {
  walk(shape, input, on_field, [](const Node&, const Table&, const Scope&) {});
}

/// Where a text does not fit a shape.
struct Misfit {
  std::size_t line;
  /// It is printable.
  std::string reason;
  /// How likely the rule that it breaks is to be an accident of the evidence.
  double chance = 0;
  /// Whether that rule is a constant range or an alphabet.
  bool is_of_range = false;
};

struct Reading {
  Input input{};
  /// If there is one, `input` is of no use.
  std::optional<Misfit> misfit{};
  /// The number in the text of each line that the shape has read.
  std::vector<std::size_t> lines{};
};

/// Reads the structure alone, so the values may still break the shape's rules.
Reading read_input(const Shape& shape, std::string_view text);

/// The first breach of each rule on values, in the order of the text. Without `lines` from a
/// Reading, the lines are counted as `to_text` would write them.
std::vector<Misfit> broken_rules(const Shape& shape, const Input& input,
                                 const std::vector<std::size_t>& lines = {});

/// The first place where a text breaks the structure or a rule.
std::optional<Misfit> first_misfit(const Shape& shape, std::string_view text);

std::string to_text(const Shape& shape, const Input& input);

/// The same, or nothing if the input breaks a rule.
std::optional<std::string> to_valid_text(const Shape& shape, const Input& input);

/// How many values and characters its text has.
std::size_t count_values(const Shape& shape, const Input& input);

/// The number that a token spells, multiplied by 10 for each of `places`.
std::optional<Integer> scaled_number(std::string_view token, int places);

}  // namespace spar::shape
