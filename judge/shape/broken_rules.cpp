#include <fmt/format.h>

#include <set>

#include "shape/relations.hpp"

namespace spar::shape {
namespace {

class RuleChecker {
 public:
  RuleChecker(const Shape& shape, const std::vector<std::size_t>& lines)
      : shape_(shape), lines_(lines), scope_(shape.fields.size(), kMissing) {}

  std::vector<Misfit> check(const Input& input) {
    check(shape_.root, input);
    return std::move(broken_);
  }

 private:
  /// `rule` tells the rules apart. A range has no chance.
  void report(const void* rule, std::optional<double> chance,
              const std::function<std::string()>& reason) {
    if (!reported_.insert(rule).second) return;
    const std::size_t line = line_ < lines_.size() ? lines_[line_] : line_ + 1;
    broken_.push_back({line, reason(), chance.value_or(0), !chance});
  }

  void check(const Node& repeat, const Table& table) {
    for (const Relation& relation : repeat.relations) {
      if (holds(relation, {shape_, repeat, table, scope_})) continue;
      report(&relation, relation.chance,
             [&] { return fmt::format("the rule `{}` is broken", to_text(relation, shape_)); });
    }
    for (std::size_t row = 0; row < table.rows; ++row) {
      for (std::size_t index = 0; index < repeat.body.size(); ++index) {
        const Node& node = repeat.body[index];
        if (!node.is_present(scope_)) continue;
        scope_[kPosition] = static_cast<Integer>(row) + 1;
        if (node.kind == Node::Kind::kField) check(node.field, table.columns[index].values[row]);
        if (node.kind == Node::Kind::kRepeat) check(node, table.columns[index].tables[row]);
        if (node.kind == Node::Kind::kLineEnd) ++line_;
      }
    }
    if (!repeat.sentinel.empty()) ++line_;
  }

  void check(FieldId id, Integer value) {
    const Field& field = shape_.fields[id];
    const bool is_valid = field.range(scope_).holds(value) && field.admits(value, scope_);
    if (!is_valid) report_value(id, value);
    scope_[id] = value;
  }

  void report_value(FieldId id, Integer value) {
    const Field& field = shape_.fields[id];
    if (field.type != Field::Type::kNumber) {
      const char* noun = field.type == Field::Type::kCharacter ? "character" : "word";
      return report(&field, std::nullopt, [&] {
        return fmt::format("{} has a {} that the shape does not list", field.name, noun);
      });
    }
    const auto report_bounds = [&](const std::vector<Bound>& bounds, const char* words,
                                   auto is_broken) {
      for (const Bound& bound : bounds) {
        const Integer limit = bound.value.evaluate(scope_);
        if (limit == kMissing || !is_broken(value, limit)) continue;
        const bool is_constant = bound.value.is_constant();
        report(&bound, is_constant ? std::nullopt : std::optional(bound.chance), [&] {
          return fmt::format("{} is {}, which is {} {}", shape_.name_of(id), field.text_of(value),
                             words,
                             is_constant ? field.text_of(limit) : to_text(bound.value, shape_));
        });
      }
    };
    report_bounds(field.lows, "less than", std::less<>());
    report_bounds(field.highs, "more than", std::greater<>());
    report_bounds(field.exceptions, "the same as", std::equal_to<>());
    if (Field{.filter = field.filter}.admits(value, scope_)) return;
    report(&field, std::nullopt, [&] {
      return fmt::format("{} is {}, which is not {}", shape_.name_of(id), value,
                         filter_names()[static_cast<std::size_t>(field.filter)]);
    });
  }

  const Shape& shape_;
  const std::vector<std::size_t>& lines_;
  Scope scope_;
  std::size_t line_ = 0;
  std::set<const void*> reported_;
  std::vector<Misfit> broken_;
};

}  // namespace

std::vector<Misfit> broken_rules(const Shape& shape, const Input& input,
                                 const std::vector<std::size_t>& lines) {
  return RuleChecker(shape, lines).check(input);
}

}  // namespace spar::shape
