#pragma once

#include <numeric>

#include "shape/input.hpp"

namespace spar::shape {

/// The items of one repeat, and the values that came before them.
struct Items {
  const Shape& shape;
  const Node& node;
  const Table& table;
  const Scope& scope;

  /// What these fields have in a row, words and lists too. Rows compare as their keys do.
  std::vector<Integer> key(const std::vector<FieldId>& fields, std::size_t row) const;
  /// All that a field has, however deep it lies.
  std::vector<Integer> values(FieldId field) const;
};

bool holds(const Relation& relation, const Items& items);

/// The bracket that closes `symbol`. Empty if it opens none.
std::string_view closing_bracket(std::string_view symbol);

/// Vertices count from 0, whatever the input calls them.
struct Graph {
  using Edge = std::pair<std::size_t, std::size_t>;

  static constexpr Integer kMostVertices = 4'000'000;

  /// What the input calls vertex 0.
  Integer first_label = 0;
  std::size_t size = 0;
  std::vector<Edge> edges{};

  /// The vertices are the values that the relation's first field may have. With a second field,
  /// each row is an edge. Without one, each row is the parent of a vertex, from the second on.
  /// Nothing if an edge ends outside, or if the vertices are too many to list.
  static std::optional<Graph> of(const Relation& relation, const Items& items);

  bool is_connected() const;
  bool is_simple() const;
  /// Taking its edges as directed.
  bool is_acyclic() const;
};

class DisjointSets {
 public:
  explicit DisjointSets(std::size_t size) : parents_(size) {
    std::iota(parents_.begin(), parents_.end(), 0);
  }

  std::size_t find(std::size_t item) {
    while (parents_[item] != item) item = parents_[item] = parents_[parents_[item]];
    return item;
  }

  /// The set keeps the root of `into`. Returns false if they were one already.
  bool merge(std::size_t item, std::size_t into) {
    const std::size_t root = find(item);
    parents_[root] = find(into);
    return parents_[root] != root;
  }

 private:
  std::vector<std::size_t> parents_;
};

}  // namespace spar::shape
