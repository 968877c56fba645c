#include "shape/shape.hpp"

#include <algorithm>

namespace spar::shape {

namespace {

struct NothingKnown {
  Integer operator[](FieldId /*id*/) const { return kMissing; }
};

template <typename Values>
Range range_given(const Field& field, const Values& values) {
  if (field.type != Field::Type::kNumber) return {0, std::ssize(field.symbols) - 1};
  Range range{-kLargest, kLargest};
  for (const Bound& low : field.lows) range.low = std::max(range.low, low.value.evaluate(values));
  for (const Bound& high : field.highs) {
    const Integer value = high.value.evaluate(values);
    if (value != kMissing) range.high = std::min(range.high, value);
  }
  return range;
}

}  // namespace

Range Field::range(const Scope& scope) const { return range_given(*this, scope); }

Range Field::widest_range() const { return range_given(*this, NothingKnown()); }

bool Field::has_spaces() const {
  return std::ranges::any_of(symbols, [](const std::string& one) { return contains(one, " "); });
}

bool Field::starts_from(FieldId earlier) const {
  return std::ranges::any_of(lows, [&](const Bound& low) { return low.value.mentions(earlier); });
}

bool Field::admits(Integer value, const Scope& scope) const {
  const auto is_it = [&](const Bound& other) { return other.value.evaluate(scope) == value; };
  if (std::ranges::any_of(exceptions, is_it)) return false;
  if (filter == Filter::kPrime) return is_prime(value);
  return filter == Filter::kAny || (value % 2 == 0) == (filter == Filter::kEven);
}

std::string Field::text_of(Integer value) const {
  if (type != Type::kNumber) return symbols.at(static_cast<std::size_t>(value));
  if (places == 0) return std::to_string(value);
  std::string digits = std::to_string(std::abs(value));
  const auto fraction = static_cast<std::size_t>(places);
  if (digits.size() <= fraction) digits.insert(0, fraction + 1 - digits.size(), '0');
  return (value < 0 ? "-" : "") + digits.insert(digits.size() - fraction, ".");
}

/// The Miller–Rabin test, with bases that leave no doubt below 2⁶⁴.
bool is_prime(Integer number) {
  __extension__ using Wide = __int128;
  const auto is_witness = [&](Wide base) {
    const int twos = __builtin_ctzll(static_cast<std::uint64_t>(number - 1));
    Wide value = 1;
    for (Integer rest = (number - 1) >> twos; rest > 0; rest /= 2, base = base * base % number) {
      if (rest % 2 == 1) value = value * base % number;
    }
    if (value == 1) return false;
    for (int step = 0; step < twos; ++step, value = value * value % number) {
      if (value == number - 1) return false;
    }
    return true;
  };
  if (number < 2) return false;
  for (const Integer base : {2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37}) {
    if (number % base == 0) return number == base;
    if (is_witness(base)) return false;
  }
  return true;
}

bool Node::holds(FieldId id) const {
  return kind == Kind::kField ? field == id : column_of(id) < body.size();
}

std::size_t Node::column_of(FieldId id) const {
  const auto found = std::ranges::find_if(body, [&](const Node& part) { return part.holds(id); });
  return static_cast<std::size_t>(found - body.begin());
}

const Relation* Node::relation(Relation::Kind wanted) const {
  const auto found = std::ranges::find(relations, wanted, &Relation::kind);
  return found == relations.end() ? nullptr : &*found;
}

const Relation* Node::graph_relation() const {
  const auto found = std::ranges::find_if(relations, &Relation::is_on_graph);
  return found == relations.end() ? nullptr : &*found;
}

FieldId Shape::add(Field field) {
  fields.push_back(std::move(field));
  return fields.size() - 1;
}

std::vector<FieldId> Shape::sizes() const {
  std::vector<FieldId> all;
  const auto add_from = [&](const Expression& expression) {
    for (const FieldId id : expression.fields()) all.push_back(id);
  };
  for_each_repeat(root, [&](const Node& node) {
    add_from(node.count);
    if (const Relation* graph = node.graph_relation()) {
      for (const Bound& high : fields[graph->fields[0]].highs) add_from(high.value);
    }
  });
  std::erase(all, kPosition);
  std::ranges::sort(all);
  all.erase(std::unique(all.begin(), all.end()), all.end());
  return all;
}

const Node* Shape::outer_block() const {
  const Node& last = root.body.back();
  const bool is_alone = std::all_of(root.body.begin(), root.body.end() - 1, [&](const Node& node) {
    return node.kind != Node::Kind::kRepeat &&
           (node.kind != Node::Kind::kField || last.count.field == node.field);
  });
  return is_alone && last.kind == Node::Kind::kRepeat && last.count.field ? &last : nullptr;
}

const Node* Shape::tests() const {
  const Node* block = outer_block();
  return block != nullptr && is_test(*block) ? block : nullptr;
}

bool Shape::is_test(const Node& repeat) const {
  const auto is_lines = [](const Node& node) {
    return node.kind == Node::Kind::kLineEnd ||
           (node.kind == Node::Kind::kRepeat && node.layout == Node::Layout::kLines);
  };
  const auto is_own = [&](FieldId id) { return repeat.holds(id) && !fields[id].is_hidden; };
  return std::ranges::count_if(repeat.body, is_lines) > 1 && std::ranges::any_of(sizes(), is_own);
}

std::string Shape::name_of(FieldId id) const {
  std::string name = fields[id].is_hidden ? "" : fields[id].name;
  for_each_repeat(root, [&](const Node& node) {
    if (!name.empty() || node.count.field != id) return;
    const Node* inner = &node;
    while (inner->kind == Node::Kind::kRepeat) inner = &inner->body.back();
    name = node.layout == Node::Layout::kLines ? "the number of blocks"
                                               : "the length of " + fields[inner->field].name;
  });
  return name.empty() ? fields[id].name : name;
}

const Strings& relation_names() {
  static const Strings kNames{"tree",        "connected", "simple", "acyclic",    "graph",
                              "permutation", "distinct",  "sorted", "descending", "symmetric",
                              "balanced",    "number",    "words",  "first",      "once",
                              "diagonal",    "sum"};
  return kNames;
}

const Strings& filter_names() {
  static const Strings kNames{"", "even", "odd", "prime"};
  return kNames;
}

}  // namespace spar::shape
