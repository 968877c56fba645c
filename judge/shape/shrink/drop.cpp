#include "shape/shrink/drop.hpp"

#include <algorithm>
#include <cmath>
#include <set>

#include "shape/generate/complete.hpp"
#include "shape/relations.hpp"

namespace spar::shape {
namespace {

/// Whether the things that a field names are counted from 0 or from 1.
Integer first_label(const Shape& shape, FieldId id) {
  Integer first = 1;
  for (const Bound& low : shape.fields[id].lows) {
    const auto earlier = low.value.as_offset();
    if (earlier && earlier->field != kPosition) return first_label(shape, earlier->field);
    if (low.value.is_constant() && low.value.constant <= 0) first = 0;
  }
  return first;
}

class Dropper {
 public:
  Dropper(const Shape& shape, FieldId size, const SpanChoice& choose, Renumbering renumbering)
      : shape_(shape),
        size_(size),
        choose_(choose),
        renumbering_(renumbering),
        cells_(shape.fields.size()),
        first_labels_(shape.fields.size()) {
    const std::vector<FieldId> sizes = shape.sizes();
    for_each_repeat(shape.root, [&](const Node& repeat) {
      for (const Node& node : repeat.body) {
        if (node.kind == Node::Kind::kField && names_things(repeat, node.field) &&
            !std::ranges::binary_search(sizes, node.field)) {
          first_labels_[node.field] =
              repeat.relation(Relation::Kind::kOnce) != nullptr
                  ? repeat.relation(Relation::Kind::kOnce)->argument.constant + 1
                  : first_label(shape, node.field);
        }
      }
    });
  }

  void run(Input& input) {
    walk(shape_, input, std::bind_front(&Dropper::on_field, this),
         std::bind_front(&Dropper::on_repeat, this));
  }

 private:
  bool names_things(const Node& repeat, FieldId id) const {
    return std::ranges::any_of(shape_.fields[id].highs, [&](const Bound& high) {
      const auto limit = high.value.as_offset();
      return limit &&
             (limit->field == size_ || (limit->field == kPosition && repeat.count.mentions(size_)));
    });
  }

  bool is_dropped(Integer thing) const { return thing >= span_.first && thing < span_.end; }

  void on_field(FieldId id, Integer& value, const Scope& /*scope*/) {
    cells_[id] = &value;
    if (id == size_) {
      old_size_ = value;
      span_ = choose_(value, occurrence_++);
      value -= span_.size();
    } else if (first_labels_[id] && renumbering_ != Renumbering::kNone && id != ranked_) {
      value -= std::clamp<Integer>(value - *first_labels_[id] - span_.first, 0, span_.size());
    }
  }

  void on_repeat(const Node& node, Table& table, const Scope& scope) {
    if (span_.size() == 0) return;
    Scope before = scope;
    before[size_] = old_size_;
    const Relation* relation = node.graph_relation();
    const Relation* permutation = node.relation(Relation::Kind::kPermutation);
    const auto graph =
        relation != nullptr ? Graph::of(*relation, {shape_, node, table, before}) : std::nullopt;
    if (graph && first_labels_[relation->fields[0]] && renumbering_ != Renumbering::kNone) {
      drop_vertices(node, table, *graph);
    } else if (permutation != nullptr && first_labels_[permutation->fields[0]] &&
               renumbering_ == Renumbering::kDelete && node.count.mentions(size_)) {
      drop_by_value(permutation->fields[0], node, table);
    } else if (node.count.mentions(size_)) {
      if (renumbering_ == Renumbering::kMerge) follow_pointers(node, table);
      drop_rows(node, table, scope, graph);
    }
  }

  void drop_rows(const Node& node, Table& table, Scope scope, const std::optional<Graph>& graph) {
    const auto rows = static_cast<Integer>(table.rows);
    const Integer count = std::clamp<Integer>(node.count.evaluate(scope), 0, rows);
    scope[size_] = span_.first;
    const Integer first = std::clamp<Integer>(node.count.evaluate(scope), 0, count);
    std::vector<std::size_t> kept(static_cast<std::size_t>(count));
    std::iota(kept.begin(), kept.begin() + first, 0);
    std::iota(kept.begin() + first, kept.end(), first + rows - count);
    if (graph && node.relation(Relation::Kind::kConnected) != nullptr) keep_connected(*graph, kept);
    table.keep_rows(kept);
    if (graph) recount(node, table);
    const Relation* permutation = node.relation(Relation::Kind::kPermutation);
    if (permutation != nullptr && (renumbering_ != Renumbering::kMerge || !node.count.as_offset()))
      rank(permutation->fields[0], table.columns[node.column_of(permutation->fields[0])].values);
  }

  void drop_by_value(FieldId id, const Node& node, Table& table) const {
    const std::vector<Integer>& values = table.columns[node.column_of(id)].values;
    std::vector<std::size_t> kept;
    for (std::size_t row = 0; row < table.rows; ++row) {
      if (!is_dropped(values[row] - *first_labels_[id])) kept.push_back(row);
    }
    table.keep_rows(kept);
  }

  static void keep_connected(const Graph& graph, std::vector<std::size_t>& kept) {
    DisjointSets parts(graph.size);
    for (const std::size_t row : kept) parts.merge(graph.edges[row].first, graph.edges[row].second);
    for (std::size_t row = 0; row < graph.edges.size(); ++row) {
      if (parts.merge(graph.edges[row].first, graph.edges[row].second)) kept.push_back(row);
    }
    std::ranges::sort(kept);
  }

  /// Gives the values the least numbers that keep their order.
  void rank(FieldId id, std::vector<Integer>& values) {
    std::vector<Integer> sorted = values;
    std::ranges::sort(sorted);
    for (Integer& value : values) {
      value = first_label(shape_, id) + (std::ranges::lower_bound(sorted, value) - sorted.begin());
    }
    ranked_ = id;
  }

  /// For a list in which each item names another: a permutation, or the parents of a tree.
  void follow_pointers(const Node& node, Table& table) const {
    const Node& first = node.body.front();
    const Integer unlisted = old_size_ - static_cast<Integer>(table.rows);
    if (first.kind != Node::Kind::kField || !first_labels_[first.field] || unlisted < 0 ||
        unlisted > 1)
      return;
    std::vector<Integer>& values = table.columns[0].values;
    const Integer label = *first_labels_[first.field];
    for (Integer& value : values) {
      std::vector<Integer*> path{&value};
      while (is_dropped(*path.back() - label) && *path.back() - label >= unlisted &&
             std::ssize(path) <= span_.size()) {
        Integer* const next = &values[static_cast<std::size_t>(*path.back() - label - unlisted)];
        if (next == path.back()) break;
        path.push_back(next);
      }
      for (Integer* const step : path) *step = *path.back();
    }
  }

  void drop_vertices(const Node& node, Table& table, const Graph& graph) {
    DisjointSets merged(graph.size);
    const auto is_gone = [&](std::size_t vertex) {
      return is_dropped(static_cast<Integer>(merged.find(vertex)));
    };
    const bool merges = renumbering_ == Renumbering::kMerge;
    for (const auto& [start, end] : merges ? graph.edges : std::vector<Graph::Edge>()) {
      if (is_gone(end)) merged.merge(end, start);
      if (is_gone(start)) merged.merge(start, end);
    }
    const std::vector<FieldId>& ends = node.graph_relation()->fields;
    const bool is_ordered = shape_.fields[ends[1]].starts_from(ends[0]);
    const bool is_simple = node.relation(Relation::Kind::kSimple) != nullptr;
    const bool is_distinct = is_simple || node.relation(Relation::Kind::kDistinct) != nullptr;
    std::set<Graph::Edge> taken;
    std::vector<std::size_t> kept;
    for (std::size_t row = 0; row < table.rows; ++row) {
      const auto [old_start, old_end] = graph.edges[row];
      Graph::Edge edge{merged.find(old_start), merged.find(old_end)};
      const Graph::Edge sorted = std::minmax({edge.first, edge.second});
      if (is_ordered) edge = sorted;
      if (is_gone(old_start) || is_gone(old_end) ||
          (edge.first == edge.second && old_start != old_end) ||
          (is_distinct && !taken.insert(is_simple ? sorted : edge).second)) {
        continue;
      }
      kept.push_back(row);
      table.columns[node.column_of(ends[0])].values[row] =
          graph.first_label + static_cast<Integer>(edge.first);
      table.columns[node.column_of(ends[1])].values[row] =
          graph.first_label + static_cast<Integer>(edge.second);
    }
    table.keep_rows(kept);
    if (!node.count.mentions(size_)) recount(node, table);
  }

  /// Makes a table's count agree with the rows that it has now.
  void recount(const Node& node, const Table& table) {
    const auto count = node.count.as_offset();
    if (count && count->field != kPosition)
      *cells_[count->field] = static_cast<Integer>(table.rows) - count->offset;
  }

  const Shape& shape_;
  FieldId size_;
  const SpanChoice& choose_;
  Renumbering renumbering_;
  /// Where the latest value of each field lies.
  std::vector<Integer*> cells_;
  /// For each field that names the things that are counted.
  std::vector<std::optional<Integer>> first_labels_;
  std::optional<FieldId> ranked_;
  std::size_t occurrence_ = 0;
  Integer old_size_ = 0;
  Span span_;
};

}  // namespace

std::optional<Input> without(const Shape& shape, Input input, FieldId size,
                             const SpanChoice& choose, Renumbering renumbering) {
  Dropper(shape, size, choose, renumbering).run(input);
  return Completion{shape}.run(input) ? std::optional(std::move(input)) : std::nullopt;
}

std::vector<Integer> values_of(const Shape& shape, const Input& input, FieldId size) {
  std::vector<Integer> values;
  walk(shape, input, [&](FieldId id, Integer value, const Scope&) {
    if (id == size) values.push_back(value);
  });
  return values;
}

Integer largest_size(const Shape& shape, const Input& input) {
  Integer largest = 0;
  for (const FieldId size : shape.sizes()) {
    for (const Integer value : values_of(shape, input, size)) largest = std::max(largest, value);
  }
  return largest;
}

Input scaled_down(const Shape& shape, Input input, Integer size) {
  constexpr Integer kSmall = 30;
  const Integer largest = largest_size(shape, input);
  if (size >= largest) return input;
  const double share = static_cast<double>(size) / static_cast<double>(largest);
  std::vector<std::vector<Integer>> before(shape.fields.size());
  for (const FieldId id : shape.sizes()) before[id] = values_of(shape, input, id);
  for (const FieldId id : shape.sizes()) {
    // Dropping vertices has lowered the count of edges already.
    const auto choose = [&](Integer value, std::size_t occurrence) {
      const Integer old = std::max(value, before[id][std::min(occurrence, before[id].size() - 1)]);
      const auto wanted = static_cast<Integer>(std::ceil(static_cast<double>(old) * share));
      return Span{old <= std::min(kSmall, largest / 2) ? value : std::min(wanted, value), value};
    };
    for (const Renumbering renumbering : {Renumbering::kDelete, Renumbering::kMerge}) {
      std::optional<Input> smaller = without(shape, input, id, choose, renumbering);
      if (!smaller || !broken_rules(shape, *smaller).empty()) continue;
      input = std::move(*smaller);
      break;
    }
  }
  return input;
}

}  // namespace spar::shape
