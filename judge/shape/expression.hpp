#pragma once

#include <cstdint>
#include <limits>
#include <optional>
#include <utility>
#include <vector>

namespace spar::shape {

using Integer = std::int64_t;
constexpr Integer kLargest = std::numeric_limits<Integer>::max();
/// Stands for a value that is not known. No input holds it.
constexpr Integer kMissing = std::numeric_limits<Integer>::min();

/// An index into Shape::fields.
using FieldId = std::size_t;
/// The field `i`: the place in the innermost list or block, counted from 1.
constexpr FieldId kPosition = 0;

/// Applies one of + - * / ^. It stops at ±kLargest, and passes kMissing on.
Integer calculate(Integer left, char operation, Integer right);

/// Arithmetic on earlier values, such as n - 1.
struct Expression {
  /// 0 for a constant or a field.
  char operation = 0;
  Integer constant = 0;
  std::optional<FieldId> field{};
  std::vector<Expression> operands{};

  static Expression of(Integer value) { return {.constant = value}; }
  static Expression of_field(FieldId id, Integer offset = 0);
  static Expression of(Expression left, char operation, Expression right);

  /// `values[id]` gives a field's value.
  template <typename Values>
  Integer evaluate(const Values& values) const {
    if (operation == 0) return field ? values[*field] : constant;
    return calculate(operands[0].evaluate(values), operation, operands[1].evaluate(values));
  }

  /// Those that it mentions, from left to right.
  std::vector<FieldId> fields() const;
  bool mentions(FieldId id) const;
  bool is_constant() const { return operation == 0 && !field; }

  struct Offset {
    FieldId field;
    Integer offset;
  };
  /// Nothing unless it is one field, plus or minus a constant.
  std::optional<Offset> as_offset() const;

  bool operator==(const Expression&) const = default;
};

}  // namespace spar::shape
