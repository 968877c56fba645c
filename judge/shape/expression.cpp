#include "shape/expression.hpp"

#include <algorithm>
#include <cmath>

namespace spar::shape {
namespace {

Integer power(Integer base, Integer exponent) {
  Integer result = exponent < 0 ? 0 : 1;
  for (Integer step = 0; step < std::min<Integer>(exponent, 64); ++step) {
    result = calculate(result, '*', base);
  }
  return result;
}

}  // namespace

Integer calculate(Integer left, char operation, Integer right) {
  if (left == kMissing || right == kMissing) return kMissing;
  Integer result = 0;
  switch (operation) {
    case '+':
      if (__builtin_add_overflow(left, right, &result)) return right > 0 ? kLargest : -kLargest;
      break;
    case '-':
      return calculate(left, '+', -right);
    case '*':
      if (__builtin_mul_overflow(left, right, &result))
        return (left > 0) == (right > 0) ? kLargest : -kLargest;
      break;
    case '/':
      return right == 0 ? 0 : left / right;
    default:
      return power(left, right);
  }
  return std::max(result, -kLargest);
}

Expression Expression::of_field(FieldId id, Integer offset) {
  const Expression plain{.field = id};
  return offset == 0 ? plain : of(plain, offset < 0 ? '-' : '+', of(std::abs(offset)));
}

Expression Expression::of(Expression left, char operation, Expression right) {
  return {.operation = operation, .operands = {std::move(left), std::move(right)}};
}

std::vector<FieldId> Expression::fields() const {
  if (field) return {*field};
  std::vector<FieldId> all;
  for (const Expression& operand : operands) {
    for (const FieldId id : operand.fields()) all.push_back(id);
  }
  return all;
}

bool Expression::mentions(FieldId id) const {
  return field == id ||
         std::ranges::any_of(operands, [&](const Expression& one) { return one.mentions(id); });
}

std::optional<Expression::Offset> Expression::as_offset() const {
  if (field) return Offset{*field, 0};
  if ((operation != '+' && operation != '-') || !operands[0].field || !operands[1].is_constant())
    return std::nullopt;
  return Offset{*operands[0].field, calculate(0, operation, operands[1].constant)};
}

}  // namespace spar::shape
