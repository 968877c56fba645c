#include <algorithm>

#include "shape/infer/stages.hpp"

namespace spar::shape {
namespace {

bool is_bounded_by(const Field& field, FieldId other) {
  const auto mentions = [&](const Bound& bound) { return bound.value.mentions(other); };
  return std::ranges::any_of(field.lows, mentions) || std::ranges::any_of(field.highs, mentions);
}

/// A hidden size needs a name only if more than the repeat right after it uses it.
bool needs_name(const Shape& shape, FieldId id) {
  const Node& block = *repeats_around(shape, id).back();
  std::size_t uses = 0;
  for_each_repeat(block, [&](const Node& node) { uses += node.count.mentions(id) ? 1 : 0; });
  const Node& next = block.body[block.column_of(id) + 1];
  return uses > 1 || next.count.field != id ||
         std::ranges::any_of(shape.fields, [&](auto& field) { return is_bounded_by(field, id); });
}

Strings names_for_size(const Shape& shape, FieldId id) {
  Strings names{"n", "m", "k", "h"};
  const Node* tests = shape.tests();
  for_each_repeat(shape.root, [&](const Node& node) {
    if (node.count.field != id || node.layout != Node::Layout::kLines) return;
    if (&node == tests) names = {"t"};
    const bool is_last = &node == &repeats_around(shape, id).back()->body.back();
    if (is_last && node.graph_relation() == nullptr && id > shape.sizes().front() &&
        node.body.front().kind == Node::Kind::kField && names.size() > 1 &&
        (tests == nullptr || id > shape.sizes()[1])) {
      names = {"q", "m"};
    }
  });
  return names;
}

/// Those that a statement would use, the likeliest first.
Strings names_for(const Shape& shape, FieldId id) {
  const Field& field = shape.fields[id];
  if (std::ranges::count(shape.sizes(), id) > 0) return names_for_size(shape, id);
  if (field.type == Field::Type::kCharacter) return {"s", "w", "p"};
  const Node& block = *repeats_around(shape, id).back();
  const std::size_t column = block.column_of(id);
  if (column + 1 < block.body.size() && block.body[column + 1].tag && !block.body[column].tag)
    return {"op"};
  if (const Relation* graph = block.graph_relation()) {
    return std::ranges::count(graph->fields, id) > 0 ? Strings{"u", "v"} : Strings{"w"};
  }
  if (block.layout == Node::Layout::kList || (block.body.size() == 2 && &block != &shape.root)) {
    const bool names_items =
        !block.relations.empty() && block.relations[0].kind <= Relation::Kind::kPermutation;
    return names_items || is_bounded_by(field, kPosition) ? Strings{"p", "a", "b"}
                                                          : Strings{"a", "b", "c", "d"};
  }
  const auto follows = [&](FieldId later, FieldId earlier) {
    return later < shape.fields.size() && block.holds(earlier) &&
           shape.fields[later].starts_from(earlier);
  };
  if (&block != &shape.root && follows(id + 1, id) && !follows(id, id - 1)) return {"l"};
  if (follows(id, id - 1) && shape.fields[id - 1].name.starts_with('l')) return {"r"};
  const bool is_beside_size = std::ranges::any_of(block.body, [&](const Node& node) {
    return node.kind == Node::Kind::kRepeat && !node.tag && node.layout != Node::Layout::kWord;
  });
  return is_beside_size ? Strings{"k", "x", "y", "z"} : Strings{"x", "y", "z"};
}

}  // namespace

void name_fields(Shape& shape) {
  Strings taken;
  for (FieldId id = 1; id < shape.fields.size(); ++id) {
    if (shape.fields[id].is_hidden && !needs_name(shape, id)) continue;
    const Strings usual = names_for(shape, id);
    std::string& name = shape.fields[id].name;
    for (std::size_t next = 0; name.empty() || is_one_of(name, taken); ++next) {
      const std::size_t round = next / usual.size();
      name = usual[next % usual.size()] + (round == 0 ? "" : std::to_string(round + 1));
    }
    taken.push_back(name);
  }
}

}  // namespace spar::shape
