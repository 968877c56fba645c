#include <algorithm>
#include <cmath>

#include "shape/infer/stages.hpp"
#include "shape/relations.hpp"

namespace spar::shape {
namespace {

/// How often a graph that is drawn by hand for a sample has some property by mere habit.
constexpr double kHabit = 0.6;

/// Looks for a graph in one repeat, whose first values would be the ends of an edge or a parent.
class GraphFinder {
 public:
  GraphFinder(Shape& shape, Node& node, const Occurrences& occurrences)
      : shape_(shape), node_(node), occurrences_(occurrences) {
    for (const Node& part : node.body) {
      const Field& field = shape.fields[part.field];
      if (ends_.size() == 2 || part.kind != Node::Kind::kField || part.tag || field.is_hidden ||
          field.type != Field::Type::kNumber || field.places > 0 || !field.highs.empty() ||
          std::ranges::count(shape.sizes(), part.field) > 0) {
        break;
      }
      ends_.push_back(part.field);
    }
  }

  void run() {
    const auto count = node_.count.as_offset();
    if (ends_.empty() || !count || count->field == kPosition || edge_count() < 2) return;
    if (count->offset == -1 && ends_.size() == 2 && try_tree(count->field)) return;
    for (const FieldId vertices : numbers_before(shape_, ends_[0])) {
      if (ends_.size() == 2 && vertices <= count->field && try_graph(vertices)) return;
    }
    ends_.resize(1);
    if (count->offset == -1 || count->offset == 0) try_parents(count->field, count->offset == 0);
  }

 private:
  std::size_t edge_count() const {
    std::size_t count = 0;
    for (const Occurrence& one : occurrences_) count += one.table->rows;
    return count;
  }

  Range seen_labels() const {
    Range seen{kLargest, -kLargest};
    for (const Occurrence& one : occurrences_) {
      for (const FieldId end : ends_) {
        for (const Integer label : one.table->columns[node_.column_of(end)].values) {
          seen.widen_to(label);
        }
      }
    }
    return seen;
  }

  void set_labels(Integer first, std::optional<Expression> last) {
    for (const FieldId end : ends_) {
      shape_.fields[end].lows =
          last ? std::vector<Bound>{{Expression::of(first)}} : std::vector<Bound>();
      shape_.fields[end].highs = last ? std::vector<Bound>{{*last}} : std::vector<Bound>();
    }
  }

  /// Vertices count from 0 or from 1.
  void label_vertices(FieldId vertices) {
    const Integer first = seen_labels().low > 0 ? 1 : 0;
    set_labels(first, Expression::of_field(vertices, first - 1));
  }

  bool give_up() {
    set_labels(0, std::nullopt);
    return false;
  }

  bool holds_throughout(Relation::Kind kind, const std::vector<FieldId>& fields) const {
    return always_holds({kind, fields}, shape_, node_, occurrences_);
  }

  /// Over all the graphs. `of_one` is asked only about those that are too large to be drawn by
  /// hand.
  double chance(const std::function<double(double vertices, double edges)>& of_one) const {
    double product = 1;
    for (const Occurrence& one : occurrences_) {
      const auto edges = static_cast<double>(one.table->rows);
      const auto vertices = static_cast<double>(shape_.fields[ends_[0]].range(one.scope).size());
      product *= edges < 2 ? 1 : std::max(of_one(vertices, edges), edges <= 15 ? kHabit : 0);
    }
    return product;
  }

  bool keep_if_held(Relation::Kind kind, const std::vector<FieldId>& fields, double by_chance) {
    if (!holds_throughout(kind, fields)) return false;
    node_.relations.push_back({kind, fields, {}, by_chance});
    return true;
  }

  template <typename Compare>
  bool every_edge(Compare compare) const {
    return std::ranges::all_of(occurrences_, [&](const Occurrence& one) {
      return std::ranges::equal(one.table->columns[0].values, one.table->columns[1].values,
                                compare);
    });
  }

  double chance_of_order() const {
    return chance([](double, double edges) { return std::exp2(-edges); });
  }

  void keep_order_of_ends() {
    if (every_edge(std::less<>()))
      shape_.fields[ends_[1]].lows.push_back(
          {Expression::of_field(ends_[0], 1), chance_of_order()});
  }

  bool try_tree(FieldId vertices) {
    label_vertices(vertices);
    if (!keep_if_held(Relation::Kind::kTree, ends_, 0)) return give_up();
    keep_order_of_ends();
    // Each edge may lead from a parent to a child, or the other way.
    if (!keep_if_held(Relation::Kind::kDistinct, {ends_[1]}, chance_of_order()))
      keep_if_held(Relation::Kind::kDistinct, {ends_[0]}, chance_of_order());
    return true;
  }

  bool try_graph(FieldId vertices) {
    label_vertices(vertices);
    Integer most_vertices = 0;
    for (const Occurrence& one : occurrences_) {
      if (!Graph::of({Relation::Kind::kSimple, ends_}, {shape_, node_, *one.table, one.scope}))
        return give_up();
      most_vertices = std::max(most_vertices, one.scope[vertices]);
    }
    const double connected_by_chance = chance(
        [](double size, double edges) { return std::exp(-size * std::exp(-2 * edges / size)); });
    // Many random pairs connect everything, though no rule asks for it.
    const bool is_connected = holds_throughout(Relation::Kind::kConnected, ends_) &&
                              (connected_by_chance < 0.05 || edge_count() < 100);
    const bool has_loops = !every_edge(std::not_equal_to<>());
    const bool is_counted = std::ranges::count(shape_.sizes(), vertices) > 0;
    const bool is_doubtful = has_loops || node_.count.mentions(vertices);
    if (2 * (seen_labels().high + 1) <= most_vertices || (is_doubtful && !is_connected) ||
        (has_loops && is_counted && edge_count() < 100)) {
      return give_up();
    }

    if (is_connected) keep_if_held(Relation::Kind::kConnected, ends_, connected_by_chance);
    const double simple_by_chance =
        chance([](double size, double edges) { return std::exp(-std::pow(edges / size, 2)); });
    const bool is_simple = keep_if_held(Relation::Kind::kSimple, ends_, simple_by_chance);
    keep_if_held(Relation::Kind::kAcyclic, ends_, chance_of_order() / 2);
    if (node_.relations.empty() && is_counted) return give_up();
    if (node_.relations.empty()) keep_if_held(Relation::Kind::kGraph, ends_, 0);
    if (!is_simple) keep_if_held(Relation::Kind::kDistinct, ends_, simple_by_chance);
    if (!has_loops && !is_simple)
      shape_.fields[ends_[1]].exceptions = {{Expression::of_field(ends_[0]), simple_by_chance / 4}};
    keep_order_of_ends();
    return true;
  }

  /// With `has_root`, the root is listed too, and its parent is the number before the first vertex.
  bool try_parents(FieldId vertices, bool has_root) {
    const Integer least = seen_labels().low;
    if (has_root && node_.body.size() > 2) return false;
    if (least != (has_root ? -1 : 0) && least != (has_root ? 0 : 1)) return false;
    set_labels(least, Expression::of_field(vertices, least - (has_root ? 0 : 1)));
    const Relation one_root{Relation::Kind::kOnce, ends_, Expression::of(least)};
    if (!holds_throughout(Relation::Kind::kTree, ends_) ||
        (has_root && !always_holds(one_root, shape_, node_, occurrences_))) {
      return give_up();
    }
    // Small numbers make a tree of this kind rather often.
    double by_chance = has_root ? 1 : 0;
    for (const Occurrence& one : occurrences_)
      by_chance /= 1 + static_cast<double>(one.table->rows);
    const bool do_parents_come_first =
        std::ranges::all_of(occurrences_, [&](const Occurrence& one) {
          Integer latest = least;
          return std::ranges::all_of(one.table->columns[0].values,
                                     [&](Integer parent) { return parent <= latest++; });
        });
    if (!do_parents_come_first && by_chance > 0.05) return give_up();
    if (has_root) node_.relations.push_back({one_root.kind, ends_, one_root.argument, by_chance});
    if (do_parents_come_first) {
      set_labels(least, Expression::of_field(kPosition, least - 1));
      shape_.fields[ends_[0]].highs[0].chance = by_chance;
    } else {
      node_.relations.insert(node_.relations.begin(),
                             {Relation::Kind::kTree, ends_, {}, by_chance});
    }
    return true;
  }

  Shape& shape_;
  Node& node_;
  const Occurrences& occurrences_;
  std::vector<FieldId> ends_;
};

}  // namespace

void infer_graphs(Shape& shape, const std::vector<Input>& inputs) {
  const auto occurrences = occurrences_in(shape, inputs);
  for_each_repeat(shape.root, [&](Node& node) {
    if (occurrences.contains(&node)) GraphFinder(shape, node, occurrences.at(&node)).run();
  });
}

}  // namespace spar::shape
