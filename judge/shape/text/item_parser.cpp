#include "shape/text/item_parser.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <set>

#include "shape/input.hpp"

namespace spar::shape {
namespace {

constexpr int kDeepestExpression = 40;
constexpr std::size_t kMostPlaces = 15;

/// The most digits after a point in the range that is next.
int places_ahead(const Tokens& tokens) {
  std::size_t places = 0;
  for (std::size_t ahead = 0; !is_one_of(tokens.peek(ahead), {"", ":", "["}); ++ahead) {
    const std::string_view token = tokens.peek(ahead);
    if (is_digit(token[0]) && contains(token, "."))
      places = std::max(places, token.size() - token.find('.') - 1);
  }
  if (places > kMostPlaces)
    tokens.fail(fmt::format("a number may have {} digits after its point", kMostPlaces));
  return static_cast<int>(places);
}

template <typename Enum>
std::optional<Enum> accept_name(Tokens& tokens, const Strings& names) {
  const auto found = std::ranges::find(names, tokens.peek());
  if (tokens.is_done() || tokens.is_at_item() || found == names.end()) return std::nullopt;
  tokens.take();
  return static_cast<Enum>(found - names.begin());
}

}  // namespace

Expression ItemParser::operand(int places, int depth) {
  if (depth > kDeepestExpression) tokens.fail("the expression is too long");
  if (tokens.accept("-")) {
    const Expression inner = expression(places, depth + 1, 2);
    return inner.is_constant() ? Expression::of(-inner.constant)
                               : Expression::of(Expression::of(0), '-', inner);
  }
  if (tokens.accept("(")) {
    Expression inner = expression(places, depth + 1);
    tokens.expect(")");
    return inner;
  }
  if (tokens.is_at_number()) {
    const auto number = scaled_number(tokens.peek(), places);
    if (!number && contains(tokens.peek(), ".")) tokens.fail_to_find("a smaller or a whole number");
    if (!number) tokens.fail(tokens.take() + " is too large. Use a word of digits.");
    tokens.take();
    return Expression::of(*number);
  }
  if (!tokens.is_at_name()) tokens.fail_to_find("a number or a name");
  const std::string name = tokens.take();
  Strings known;
  for (const FieldId id : visible) {
    const Field& field = shape.fields[id];
    if (field.type != Field::Type::kNumber || field.places != places) continue;
    if (field.name == name) return Expression::of_field(id);
    known.push_back(field.name);
  }
  tokens.fail(name.starts_with('e') && scaled_number(name.substr(1), 0)
                  ? fmt::format("write 10^{0} in place of 1e{0}", name.substr(1))
                  : fmt::format("no single number named `{}` comes before this.{}", name,
                                did_you_mean(name, known)));
}

Expression ItemParser::expression(int places, int depth, std::size_t level) {
  constexpr std::array<std::string_view, 3> kLevels{"+-", "*/", "^"};
  if (level == kLevels.size()) return operand(places, depth);
  Expression left = expression(places, depth, level + 1);
  while (tokens.peek().size() == 1 && contains(kLevels.at(level), tokens.peek())) {
    if (places > 0 && level > 0) tokens.fail("the range of a decimal can use only + and -");
    const char operation = tokens.take()[0];
    const Expression right = expression(places, ++depth, level + 1);
    left = left.is_constant() && right.is_constant()
               ? Expression::of(calculate(left.constant, operation, right.constant))
               : Expression::of(left, operation, right);
    if (left.is_constant() && std::abs(left.constant) == kLargest)
      tokens.fail("a number is too large for 64 bits. Use a word of digits.");
  }
  return left;
}

std::vector<Bound> ItemParser::bounds(const char* combiner, int places) {
  if (tokens.peek(1) != "(" || !tokens.accept(combiner)) return {{expression(places)}};
  std::vector<Bound> all;
  for (bool has_more = tokens.accept("("); has_more; has_more = tokens.accept(",")) {
    all.push_back({expression(places)});
  }
  tokens.expect(")");
  return all;
}

void ItemParser::values(Field& field, std::size_t dimensions) {
  if (tokens.is_at_quotes()) {
    if (dimensions == 0)
      tokens.fail(fmt::format("a word needs a length, as in {}[1..10]", field.name));
    field.type = Field::Type::kCharacter;
    field.symbols = tokens.take_alphabet();
  } else if (tokens.peek(1) == "of" && tokens.accept("one") && tokens.accept("of")) {
    field.type = Field::Type::kKeyword;
    std::set<std::string> words;
    do {
      field.symbols.emplace_back(trim(tokens.take_text()));
      if (field.symbols.back().empty() || !words.insert(field.symbols.back()).second)
        tokens.fail("the words after `one of` must differ, and not be blank");
    } while (tokens.is_at_quotes());
  } else {
    field.places = places_ahead(tokens);
    field.lows = bounds("max", field.places);
    field.highs = tokens.accept("..") ? bounds("min", field.places) : field.lows;
    const Range range = field.widest_range();
    if (range.low > range.high) tokens.fail(fmt::format("the range of {} is empty", field.name));
  }
}

Node ItemParser::repeat(Node::Layout layout, std::vector<Node>& body) {
  std::vector<Bound> lows = bounds("max", 0);
  if (lows.size() == 1 && tokens.peek() != "..")
    return {.kind = Node::Kind::kRepeat, .layout = layout, .count = lows[0].value};
  tokens.expect("..");
  Field length{.is_hidden = true, .lows = std::move(lows), .highs = bounds("min", 0)};
  length.filter = accept_name<Field::Filter>(tokens, filter_names()).value_or(Field::Filter::kAny);
  const FieldId id = shape.add(std::move(length));
  body.push_back({Node::Kind::kField, id});
  return {.kind = Node::Kind::kRepeat, .layout = layout, .count = Expression::of_field(id)};
}

void ItemParser::item(std::vector<Node>& body) {
  if (!tokens.is_at_item()) tokens.fail_to_find("a name with a colon, such as `n: 1..10`");
  Field field{.name = tokens.take()};
  if (std::ranges::any_of(visible, [&](FieldId id) { return shape.fields[id].name == field.name; }))
    tokens.fail(fmt::format("the name `{}` is taken", field.name));

  std::vector<Node*> repeats;
  std::vector<Node>* inner = &body;
  for (; repeats.size() < 2 && tokens.accept("["); inner = &inner->back().body) {
    Node list = repeat(Node::Layout::kList, *inner);
    repeats.push_back(&inner->emplace_back(std::move(list)));
    tokens.expect("]");
  }
  tokens.expect(":");
  values(field, repeats.size());
  if (field.type == Field::Type::kCharacter) {
    repeats.back()->layout = Node::Layout::kWord;
  } else if (repeats.size() > 1) {
    tokens.fail("only a list of words has two sizes. Put the rows of a table under `repeat`.");
  }
  const FieldId id = shape.add(std::move(field));
  inner->push_back({Node::Kind::kField, id});
  rules(body.back(), id);
  if (repeats.empty()) visible.push_back(id);
}

void ItemParser::rules(Node& outermost, FieldId id) {
  while (!tokens.is_done() && !tokens.is_at_item()) {
    Field& field = shape.fields[id];
    const bool is_number = field.type == Field::Type::kNumber;
    if (const auto kind = relation_kind()) {
      if (outermost.kind != Node::Kind::kRepeat)
        tokens.fail("that rule is for a list or a word. In a block, put it after `where`.");
      Relation relation{*kind, {id}};
      Node& inner = outermost.body.back();
      Node& node = relation.is_on_word() && inner.kind == Node::Kind::kRepeat ? inner : outermost;
      finish(relation, node);
      node.relations.push_back(relation);
    } else if (is_number && tokens.accept("except")) {
      field.exceptions.push_back({expression(field.places)});
    } else if (tokens.peek() == ",") {
      tokens.fail("write a number without commas, and put only spaces between two values");
    } else if (is_number && is_one_of(tokens.peek(), filter_names())) {
      if (field.filter != Field::Filter::kAny) tokens.fail("give only one of even, odd and prime");
      field.filter = *accept_name<Field::Filter>(tokens, filter_names());
    } else {
      tokens.fail(fmt::format("`{}` is no rule for {}.{}", tokens.peek(), field.name,
                              did_you_mean(tokens.peek(), relation_names())));
    }
  }
}

std::optional<Relation::Kind> ItemParser::relation_kind() {
  return accept_name<Relation::Kind>(tokens, relation_names());
}

Relation ItemParser::relation_on(const Node& block) {
  const auto kind = relation_kind();
  if (!kind) tokens.fail_to_find("one of " + join(relation_names(), ", "));
  Relation relation{*kind, {}};
  while (tokens.is_at_name()) {
    const std::string name = tokens.take();
    FieldId id = 1;
    while (id < shape.fields.size() && (shape.fields[id].name != name || !block.holds(id))) ++id;
    if (id == shape.fields.size() || block.body[block.column_of(id)].tag)
      tokens.fail(fmt::format("not every item of this block has a value named `{}`", name));
    relation.fields.push_back(id);
  }
  if (relation.fields.empty()) tokens.fail_to_find("a name");
  finish(relation, block);
  return relation;
}

void ItemParser::finish(Relation& relation, const Node& repeat) {
  using enum Relation::Kind;
  const Relation::Kind kind = relation.kind;
  const Field& field = shape.fields[relation.fields[0]];
  const std::size_t count = relation.fields.size();
  const auto is_plain = [&](FieldId id) {
    return repeat.body[repeat.column_of(id)].kind == Node::Kind::kField;
  };
  const auto require = [&](bool condition, const char* need) {
    if (!condition)
      tokens.fail(
          fmt::format("`{}` needs {}", relation_names()[static_cast<std::size_t>(kind)], need));
  };
  if (kind <= kGraph) require(count == 2 || (kind == kTree && count == 1), "an edge's two ends");
  if (kind == kPermutation || kind >= kSymmetric) require(count == 1, "one name");
  if (kind <= kPermutation)
    require(std::ranges::all_of(relation.fields, is_plain), "single values, not lists or words");
  if (relation.is_on_word()) require(repeat.layout == Node::Layout::kWord, "a word");
  if (kind >= kFirst && kind < kSum) relation.argument = Expression::of(literal(field));
  if (kind != kSum) return;
  tokens.expect("<=");
  relation.argument = expression(0);
  require(field.type == Field::Type::kNumber && field.places == 0, "whole numbers");
}

Integer ItemParser::literal(const Field& field) {
  if (field.type == Field::Type::kNumber) {
    const Expression value = operand(field.places, 0);
    if (!value.is_constant()) tokens.fail("a number should stand here, and not a name");
    return value.constant;
  }
  const std::string symbol = tokens.take_text();
  const auto found = std::ranges::find(field.symbols, symbol);
  if (found == field.symbols.end())
    tokens.fail(fmt::format("{} cannot be \"{}\"", field.name, symbol));
  return found - field.symbols.begin();
}

}  // namespace spar::shape
