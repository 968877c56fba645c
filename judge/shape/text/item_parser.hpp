#pragma once

#include "shape/shape.hpp"
#include "shape/text/tokens.hpp"

namespace spar::shape {

/// Reads the parts of one line of a shape's text, and adds the fields that they name to `shape`.
struct ItemParser {
  Tokens& tokens;
  Shape& shape;
  /// The fields that an expression may use here. Each new single value joins them.
  std::vector<FieldId>& visible;

  /// `n: 1..9`, `a[n]: 1..9 sorted` or `s[1..5]: "ab"`. It may add more than one node.
  void item(std::vector<Node>& body);

  /// A repeat with an empty body. For a count that is a range, a hidden field is added to `body`.
  Node repeat(Node::Layout layout, std::vector<Node>& body);

  /// What follows `where` in a block.
  Relation relation_on(const Node& block);

  /// One of the values of a field, as `if` and `once` take it.
  Integer literal(const Field& field);

 private:
  Expression expression(int places, int depth = 0, std::size_t level = 0);
  Expression operand(int places, int depth);
  std::vector<Bound> bounds(const char* combiner, int places);
  void values(Field& field, std::size_t dimensions);
  void rules(Node& outermost, FieldId id);
  std::optional<Relation::Kind> relation_kind();
  void finish(Relation& relation, const Node& repeat);
};

}  // namespace spar::shape
