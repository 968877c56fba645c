#pragma once

#include "shape/infer/outline.hpp"
#include "shape/input.hpp"

// What follows the search for an outline, in this order.

namespace spar::shape {

/// Whether lines of one width are queries of several types, which the first value tells apart.
bool has_types(const Outline& outline, const Rows& rows);

/// Whether the lines have times, formulas, or names with numbers after them. Other lines of their
/// characters would be nonsense, so only those that were seen are used.
bool have_unknown_syntax(const Rows& rows, const Pattern& pattern);
Field whole_lines_of(const Rows& rows);

/// The type of field that reads all these tokens. It has no range yet.
Field field_for(const std::vector<std::string_view>& tokens, bool is_alone_on_line);

/// A field of the characters in these texts.
Field characters_in(const std::vector<std::string_view>& texts);

/// A shape that reads the texts, and has no rules on values yet.
Shape build_shape(const Outline& outline, const std::vector<const Lines*>& texts);

/// Trees and other graphs, with the range of their vertices.
void infer_graphs(Shape& shape, const std::vector<Input>& inputs);

/// The bounds of every other number.
void infer_ranges(Shape& shape, const std::vector<Input>& inputs);

/// The other relations that hold in all the inputs.
void infer_relations(Shape& shape, const std::vector<Input>& inputs);

/// Gives each field a name of its own, as a statement might.
void name_fields(Shape& shape);

/// One place where an input has a repeat.
struct Occurrence {
  const Table* table;
  Scope scope;
};
using Occurrences = std::vector<Occurrence>;

std::map<const Node*, Occurrences> occurrences_in(const Shape& shape,
                                                  const std::vector<Input>& inputs);

bool always_holds(const Relation& relation, const Shape& shape, const Node& node,
                  const Occurrences& occurrences);

/// The whole numbers that have been read when the first of `field` is, in the order of the text.
std::vector<FieldId> numbers_before(const Shape& shape, FieldId field);

/// The repeats that a field lies in, from the root on.
std::vector<const Node*> repeats_around(const Shape& shape, FieldId field);

}  // namespace spar::shape
