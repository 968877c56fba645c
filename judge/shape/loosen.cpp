#include "shape/loosen.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

namespace spar::shape {
namespace {

/// A rule with less chance than this is taken for the problem's own.
constexpr double kLeastDoubt = 0.1;

void loosen(Field& field, double least_chance) {
  if (!field.seen || field.type != Field::Type::kNumber) return;
  for (auto* bounds : {&field.lows, &field.highs, &field.exceptions}) {
    std::erase_if(*bounds, [&](const Bound& bound) { return bound.chance >= least_chance; });
  }
  if (field.lows.empty()) field.lows = {{Expression::of(field.seen->low)}};
  if (field.highs.empty()) field.highs = {{Expression::of(field.seen->high)}};
}

void loosen(Node& repeat, double least_chance) {
  std::erase_if(repeat.relations, [&](const Relation& one) { return one.chance >= least_chance; });
}

void move_constants(std::vector<Bound>& bounds, const std::function<Integer(Integer)>& move) {
  for (Bound& bound : bounds) {
    if (bound.value.is_constant()) bound.value.constant = move(bound.value.constant);
  }
}

}  // namespace

Shape loosened(Shape shape, double least_chance) {
  for (Field& field : shape.fields) loosen(field, least_chance);
  for_each_repeat(shape.root, [&](Node& node) { loosen(node, least_chance); });
  return shape;
}

std::vector<Shape> each_loosening(const Shape& shape) {
  std::multimap<double, Shape, std::greater<>> found;
  Strings texts{to_text(shape)};
  const auto add = [&](double chance, const std::function<void(Shape&)>& change) {
    if (chance < kLeastDoubt) return;
    Shape looser = shape;
    change(looser);
    if (is_one_of(to_text(looser), texts)) return;
    texts.push_back(to_text(looser));
    found.emplace(chance, std::move(looser));
  };
  // A more doubtful rule on the same values goes too, since it may imply this one.
  for (FieldId id = 1; id < shape.fields.size(); ++id) {
    const Field& field = shape.fields[id];
    for (const auto* bounds : {&field.lows, &field.highs, &field.exceptions}) {
      for (const Bound& bound : *bounds) {
        add(bound.chance, [&](Shape& looser) { loosen(looser.fields[id], bound.chance); });
      }
    }
  }
  for_each_repeat(shape.root, [&](const Node& own) {
    for (const Relation& relation : own.relations) {
      add(relation.chance, [&](Shape& looser) {
        for_each_repeat(looser.root, [&](Node& node) {
          if (node.holds(relation.fields[0])) loosen(node, relation.chance);
        });
      });
    }
  });
  add(kLeastDoubt, [](Shape& looser) { looser = loosened(looser, 0.4); });
  add(kLeastDoubt, [](Shape& looser) { looser = loosened(looser, kLeastDoubt); });
  std::vector<Shape> shapes;
  for (auto& [chance, looser] : found) shapes.push_back(std::move(looser));
  return shapes;
}

Shape without_rules(Shape shape) {
  for (Field& field : shape.fields) {
    for (auto* bounds : {&field.lows, &field.highs}) {
      std::erase_if(*bounds, [](const Bound& bound) { return !bound.value.is_constant(); });
    }
    if (field.lows.empty()) field.lows = {{Expression::of(0)}};
    field.filter = Field::Filter::kAny;
    if (field.type != Field::Type::kCharacter) continue;
    std::erase_if(field.symbols,
                  [](const std::string& symbol) { return contains("abAB", symbol); });
    field.symbols.insert(field.symbols.begin(), {"a", "b"});
    field.symbols.insert(
        std::ranges::find_if(field.symbols, [](auto& symbol) { return symbol < "a"; }), {"A", "B"});
  }
  for_each_repeat(shape.root, [](Node& node) { node.relations.clear(); });
  return with_values_up_to(std::move(shape), 1);
}

Shape with_sizes_up_to(Shape shape, Integer size) {
  for (const FieldId id : shape.sizes()) {
    Field& field = shape.fields[id];
    const bool is_fixed = field.widest_range().size() == 1;
    if (field.seen && !is_fixed)
      move_constants(field.highs, [&](Integer high) { return std::max(high, size); });
  }
  return shape;
}

Shape with_values_up_to(Shape shape, Integer value) {
  const std::vector<FieldId> sizes = shape.sizes();
  for (FieldId id = 1; id < shape.fields.size(); ++id) {
    Field& field = shape.fields[id];
    const auto is_its_tag = [&](const Node& node) { return node.tag && node.tag->field == id; };
    bool is_tag = false;
    for_each_repeat(shape.root,
                    [&](Node& node) { is_tag |= std::ranges::any_of(node.body, is_its_tag); });
    const bool is_size = std::ranges::binary_search(sizes, id);
    const bool is_label =
        std::ranges::none_of(field.highs, &Expression::is_constant, &Bound::value);
    if (is_tag || (is_label && !is_size)) continue;
    move_constants(field.lows, [&](Integer low) { return std::min(low, low < 0 ? -value : 0); });
    if (!is_size) move_constants(field.highs, [&](Integer high) { return std::max(high, value); });
  }
  return shape;
}

Shape with_two_items(Shape shape) {
  std::vector<FieldId> sizes = shape.sizes();
  if (shape.tests() != nullptr) sizes.erase(sizes.begin());
  for (const FieldId id : sizes) {
    Field& field = shape.fields[id];
    if (field.seen && (id == sizes.front() ? field.seen->low >= 2 : field.seen->low == 2))
      field.lows.push_back({Expression::of(2)});
  }
  return shape;
}

Strings assumptions_of(const Shape& shape, const Input& input) {
  std::vector<Range> ranges(shape.fields.size(), {kLargest, -kLargest});
  walk(shape, input, [&](FieldId id, Integer value, const Scope&) { ranges[id].widen_to(value); });
  Strings assumptions;
  for (FieldId id = 1; id < shape.fields.size(); ++id) {
    const Field& field = shape.fields[id];
    const auto add = [&](Integer value, const char* word, Integer seen) {
      assumptions.push_back(fmt::format("{} can be {} (the {} seen is {})", shape.name_of(id),
                                        field.text_of(value), word, field.text_of(seen)));
    };
    // A value with no constant limit goes up with some size, which is named in its turn.
    const bool has_limit = field.widest_range().high < kLargest;
    if (!field.seen || field.type != Field::Type::kNumber) continue;
    if (ranges[id].low < field.seen->low) add(ranges[id].low, "least", field.seen->low);
    if (ranges[id].high > field.seen->high && has_limit)
      add(ranges[id].high, "greatest", field.seen->high);
  }
  for (const Misfit& misfit : broken_rules(shape, input)) {
    if (!misfit.is_of_range)
      assumptions.push_back(
          fmt::format("this is no fault, though it was never seen: {}", misfit.reason));
  }
  return assumptions;
}

}  // namespace spar::shape
