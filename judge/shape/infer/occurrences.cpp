#include <algorithm>

#include "shape/infer/stages.hpp"
#include "shape/relations.hpp"

namespace spar::shape {

std::map<const Node*, Occurrences> occurrences_in(const Shape& shape,
                                                  const std::vector<Input>& inputs) {
  std::map<const Node*, Occurrences> found;
  for (const Input& input : inputs) {
    walk(
        shape, input, [](FieldId, Integer, const Scope&) {},
        [&](const Node& node, const Table& table, const Scope& scope) {
          found[&node].push_back({&table, scope});
        });
  }
  return found;
}

bool always_holds(const Relation& relation, const Shape& shape, const Node& node,
                  const Occurrences& occurrences) {
  return std::ranges::all_of(occurrences, [&](const Occurrence& one) {
    return holds(relation, {shape, node, *one.table, one.scope});
  });
}

std::vector<const Node*> repeats_around(const Shape& shape, FieldId field) {
  std::vector<const Node*> repeats;
  for (const Node* node = &shape.root; node->kind == Node::Kind::kRepeat;
       node = &node->body[node->column_of(field)]) {
    repeats.push_back(node);
  }
  return repeats;
}

std::vector<FieldId> numbers_before(const Shape& shape, FieldId field) {
  std::vector<FieldId> numbers;
  for (const Node* repeat : repeats_around(shape, field)) {
    const std::size_t column = repeat->column_of(field);
    for (const Node& node : std::span(repeat->body).first(column)) {
      const Field& other = shape.fields[node.field];
      if (node.kind == Node::Kind::kField && other.type == Field::Type::kNumber &&
          other.places == 0 && (!node.tag || node.tag == repeat->body[column].tag)) {
        numbers.push_back(node.field);
      }
    }
  }
  return numbers;
}

}  // namespace spar::shape
