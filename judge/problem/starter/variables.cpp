#include "problem/starter/variables.hpp"

#include <algorithm>

#include "shape/input.hpp"
#include "support/unicode.hpp"

namespace spar {
namespace {

std::string string_literal(std::string_view text) {
  // Languages differ in how they write other characters, and Kotlin reads $a as a variable.
  if (printable_line(text) != text || (contains(text, "$") && text.size() > 1)) throw CannotRead();
  return '"' + replace_all(replace_all(text, "\\", "\\\\"), "\"", "\\\"") + '"';
}

}  // namespace

bool Variables::is_free(const std::string& name) const {
  return !is_one_of(name, used_) && !snippets_.reserves(name);
}

std::string Variables::declare(shape::FieldId id) {
  std::string stem = shape_.fields[id].name;
  // A leading underscore has a meaning of its own in most languages.
  if (stem.empty() || stem.starts_with('_')) stem.insert(0, "x");
  std::string name = stem;
  for (int number = 2; !is_free(name); ++number) name = stem + std::to_string(number);
  used_.push_back(name);
  return code_[id] = name;
}

std::string Variables::free_index() const {
  for (int number = 0;; ++number) {
    std::string name = number < 2 ? std::string(1, "ij"[number]) : 'i' + std::to_string(number);
    const auto has_it = [&](const shape::Field& field) { return field.name == name; };
    if (is_free(name) && std::none_of(shape_.fields.begin() + 1, shape_.fields.end(), has_it))
      return name;
  }
}

void Variables::count_with(const std::string& index) {
  used_.push_back(index);
  code_[shape::kPosition] = index.empty() ? "" : '(' + index + " + 1)";
}

void Variables::close_scope() {
  used_.resize(scopes_.back().first);
  code_[shape::kPosition] = scopes_.back().second;
  scopes_.pop_back();
}

const std::string& Variables::code_of(shape::FieldId id) const {
  if (code_[id].empty()) throw CannotRead();
  return code_[id];
}

std::string Variables::code_of(const shape::Expression& expression) const {
  if (expression.field) return code_of(*expression.field);
  const char operation = expression.operation;
  if (operation == 0) return std::to_string(expression.constant);
  const auto is_sum = [](char sign) { return sign == '+' || sign == '-'; };
  const auto side = [&](std::size_t index) {
    const shape::Expression& operand = expression.operands[index];
    const bool is_bare = operand.operation == 0 || operand.operation == '^' ||
                         (is_sum(operation) && (index == 0 || !is_sum(operand.operation)));
    return is_bare ? code_of(operand) : '(' + code_of(operand) + ')';
  };
  const Snippets::Values sides{{"left", side(0)}, {"right", side(1)}};
  if (operation == '^') return snippets_.fill(side(0) == "2" ? "power_of_two" : "power", sides);
  if (operation == '/' && snippets_.has("divide")) return snippets_.fill("divide", sides);
  return side(0) + ' ' + operation + ' ' + side(1);
}

std::string Variables::equals(shape::FieldId id, std::string_view text) const {
  const shape::Field& field = shape_.fields[id];
  if (field.type != shape::Field::Type::kNumber) {
    return snippets_.fill(
        "equals", {{"kind", "word"}, {"name", code_of(id)}, {"value", string_literal(text)}});
  }
  const std::optional<shape::Integer> number = shape::scaled_number(text, field.places);
  if (!number) throw CannotRead();
  const bool is_size = std::ranges::count(shape_.sizes(), id) > 0;
  return snippets_.fill("equals", {{"kind", field.places > 0 ? "decimal"
                                            : is_size        ? "size"
                                                             : "integer"},
                                   {"name", code_of(id)},
                                   {"value", field.text_of(*number)}});
}

}  // namespace spar
