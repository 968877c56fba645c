#include "shape/relations.hpp"

#include <algorithm>

namespace spar::shape {
namespace {

void append_values(const Node& node, const Table& table, FieldId field, std::size_t row,
                   std::vector<Integer>& values) {
  const std::size_t index = node.column_of(field);
  const Column& column = table.columns[index];
  if (column.tables.empty()) return values.push_back(column.values[row]);
  for (std::size_t inner = 0; inner < column.tables[row].rows; ++inner) {
    append_values(node.body[index], column.tables[row], field, inner, values);
  }
}

template <typename Item>
bool has_no_repeats(std::vector<Item> items) {
  std::ranges::sort(items);
  return std::ranges::adjacent_find(items) == items.end();
}

/// Each value of the range comes equally often, which is once in a plain permutation.
bool is_permutation_of(Range range, std::vector<Integer> values) {
  if (range.size() <= 0 || std::ssize(values) % range.size() != 0) return values.empty();
  const Integer times = std::ssize(values) / range.size();
  std::ranges::sort(values);
  Integer index = 0;
  return std::ranges::all_of(values,
                             [&](Integer value) { return value == range.low + index++ / times; });
}

bool are_rows_distinct(const Relation& relation, const Items& items) {
  const Node& first = items.node.body[items.node.column_of(relation.fields[0])];
  if (relation.fields.size() == 1 && first.kind == Node::Kind::kField)
    return has_no_repeats(items.values(first.field));
  std::vector<std::vector<Integer>> keys;
  for (std::size_t row = 0; row < items.table.rows; ++row) {
    keys.push_back(items.key(relation.fields, row));
  }
  return has_no_repeats(std::move(keys));
}

bool are_rows_in_order(const Relation& relation, const Items& items) {
  for (std::size_t row = 1; row < items.table.rows; ++row) {
    const auto before = items.key(relation.fields, row - 1);
    const auto after = items.key(relation.fields, row);
    if (relation.kind == Relation::Kind::kSorted ? after < before : before < after) return false;
  }
  return true;
}

bool is_symmetric(const std::vector<Integer>& cells, std::size_t side) {
  if (cells.size() != side * side) return false;
  for (std::size_t at = 0; at < cells.size(); ++at) {
    if (cells[at] != cells[at % side * side + at / side]) return false;
    if (at % side == at / side && cells[at] != cells[0]) return false;
  }
  return true;
}

bool is_only_on_diagonal(Integer value, const std::vector<Integer>& cells, std::size_t side) {
  for (std::size_t at = 0; at < cells.size(); ++at) {
    if ((cells[at] == value) != (at % side == at / side)) return false;
  }
  return cells.size() == side * side;
}

bool is_balanced(const std::vector<Integer>& word, const Field& field) {
  std::vector<std::string_view> awaited;
  for (const Integer value : word) {
    if (value < 0) return false;
    const std::string& symbol = field.symbols[static_cast<std::size_t>(value)];
    if (!closing_bracket(symbol).empty()) {
      awaited.push_back(closing_bracket(symbol));
    } else if (is_one_of(symbol, {")", "]", "}"})) {
      if (awaited.empty() || awaited.back() != symbol) return false;
      awaited.pop_back();
    }
  }
  return awaited.empty();
}

std::string spelling_of(const std::vector<Integer>& word, const Field& field) {
  std::string text;
  for (const Integer value : word) text += value < 0 ? "?" : field.text_of(value);
  return text;
}

/// As a long number is written: with no zero at its start, and no minus sign after it.
bool is_plain_number(const std::string& text) {
  const std::string digits = text.substr(text.starts_with('-') ? 1 : 0);
  return text == "0" || (!digits.empty() && digits[0] != '0' && !contains(digits, "-"));
}

bool holds_on_graph(const Relation& relation, const Items& items) {
  using enum Relation::Kind;
  const std::optional<Graph> graph = Graph::of(relation, items);
  if (!graph || relation.kind == kGraph) return graph.has_value();
  if (relation.kind == kSimple) return graph->is_simple();
  if (relation.kind == kAcyclic) return graph->is_acyclic();
  return graph->is_connected() &&
         (relation.kind == kConnected || graph->edges.size() + 1 == graph->size);
}

}  // namespace

std::vector<Integer> Items::key(const std::vector<FieldId>& fields, std::size_t row) const {
  std::vector<Integer> key;
  for (const FieldId field : fields) {
    append_values(node, table, field, row, key);
    key.push_back(kMissing);
  }
  return key;
}

std::vector<Integer> Items::values(FieldId field) const {
  std::vector<Integer> all;
  for (std::size_t row = 0; row < table.rows; ++row) append_values(node, table, field, row, all);
  return all;
}

bool holds(const Relation& relation, const Items& items) {
  using enum Relation::Kind;
  if (relation.kind <= kGraph) return holds_on_graph(relation, items);
  if (relation.kind == kDistinct) return are_rows_distinct(relation, items);
  if (relation.kind == kSorted || relation.kind == kDescending)
    return are_rows_in_order(relation, items);

  const Field& field = items.shape.fields[relation.fields[0]];
  const std::vector<Integer> values = items.values(relation.fields[0]);
  const Integer argument = relation.argument.evaluate(items.scope);
  switch (relation.kind) {
    case kPermutation:
      return is_permutation_of(field.range(items.scope), values);
    case kSymmetric:
      return is_symmetric(values, items.table.rows);
    case kBalanced:
      return is_balanced(values, field);
    case kNumber:
      return is_plain_number(spelling_of(values, field));
    case kWords:
      return !contains(' ' + spelling_of(values, field) + ' ', "  ");
    case kFirst:
      return values.empty() || values.front() == argument;
    case kDiagonal:
      return is_only_on_diagonal(argument, values, items.table.rows);
    case kOnce:
      return std::ranges::count(values, argument) == 1;
    default:
      const auto add = [](Integer sum, Integer value) { return calculate(sum, '+', value); };
      return std::accumulate(values.begin(), values.end(), Integer{0}, add) <= argument;
  }
}

std::string_view closing_bracket(std::string_view symbol) {
  return symbol == "(" ? ")" : symbol == "[" ? "]" : symbol == "{" ? "}" : "";
}

std::optional<Graph> Graph::of(const Relation& relation, const Items& items) {
  const Range labels = items.shape.fields[relation.fields[0]].range(items.scope);
  if (labels.size() < 0 || labels.size() > kMostVertices) return std::nullopt;
  Graph graph{labels.low, static_cast<std::size_t>(labels.size())};
  const std::vector<Integer> starts = items.values(relation.fields.front());
  const std::vector<Integer> ends = items.values(relation.fields.back());
  for (std::size_t row = 0; row < starts.size(); ++row) {
    const Integer end = relation.fields.size() == 2
                            ? ends[row]
                            : calculate(labels.low, '+', static_cast<Integer>(row) + 1);
    if (!labels.holds(starts[row]) || !labels.holds(end)) return std::nullopt;
    graph.edges.emplace_back(starts[row] - labels.low, end - labels.low);
  }
  return graph;
}

bool Graph::is_connected() const {
  DisjointSets sets(size);
  std::size_t parts = size;
  for (const auto& [start, end] : edges) parts -= sets.merge(start, end) ? 1 : 0;
  return parts <= 1;
}

bool Graph::is_simple() const {
  std::vector<Edge> pairs;
  for (const auto& [start, end] : edges) {
    if (start == end) return false;
    pairs.emplace_back(std::minmax(start, end));
  }
  return has_no_repeats(std::move(pairs));
}

bool Graph::is_acyclic() const {
  std::vector<Edge> by_start = edges;
  std::ranges::sort(by_start);
  std::vector<std::size_t> incoming(size);
  for (const auto& [start, end] : edges) ++incoming[end];
  std::vector<std::size_t> order;
  for (std::size_t vertex = 0; vertex < size; ++vertex) {
    if (incoming[vertex] == 0) order.push_back(vertex);
  }
  for (std::size_t next = 0; next < order.size(); ++next) {
    for (auto edge = std::ranges::lower_bound(by_start, Edge{order[next], 0});
         edge != by_start.end() && edge->first == order[next]; ++edge) {
      if (--incoming[edge->second] == 0) order.push_back(edge->second);
    }
  }
  return order.size() == size;
}

}  // namespace spar::shape
