#include <algorithm>
#include <cmath>

#include "shape/infer/stages.hpp"
#include "shape/relations.hpp"

namespace spar::shape {
namespace {

/// Finds the relations that hold among the items of one repeat.
class RelationFinder {
 public:
  RelationFinder(Shape& shape, Node& node, const Occurrences& occurrences)
      : shape_(shape), node_(node), occurrences_(occurrences), sizes_(shape.sizes()) {
    for (const Occurrence& one : occurrences) longest_ = std::max(longest_, one.table->rows);
  }

  void run() {
    if (node_.layout == Node::Layout::kWord) return find_in_word(node_.body[0].field);
    std::vector<FieldId> own;
    bool is_record = node_.relations.empty();
    for (const Node& part : node_.body) {
      const bool is_word = part.kind == Node::Kind::kRepeat && part.layout == Node::Layout::kWord;
      is_record &= !part.tag && (is_word || part.kind != Node::Kind::kRepeat);
      if (is_word) own.push_back(part.body[0].field);
      if (part.kind != Node::Kind::kField || shape_.fields[part.field].is_hidden) continue;
      own.push_back(part.field);
      if (std::ranges::count(sizes_, part.field) == 0) continue;
      is_record = false;
      if (!part.tag) find_sum(part.field);
    }
    if (!find_in_grid() && is_record && longest_ >= 2) find_in_records(own);
  }

 private:
  bool holds_throughout(const Relation& relation) const {
    return always_holds(relation, shape_, node_, occurrences_);
  }

  bool keep_if_held(const Relation& relation) {
    if (!holds_throughout(relation)) return false;
    node_.relations.push_back(relation);
    return true;
  }

  /// Over all the lists. One that was made up by hand has the property by `habit` too.
  double chance(double habit, const std::function<double(double length)>& of_one) const {
    double product = 1;
    for (const Occurrence& one : occurrences_) {
      const auto length = static_cast<double>(one.table->rows);
      if (length >= 2) product *= std::max(of_one(length), length <= 10 ? habit : 0);
    }
    return product;
  }

  void find_in_word(FieldId id) {
    const Field& field = shape_.fields[id];
    const auto has = [&](const char* symbol) { return is_one_of(symbol, field.symbols); };
    const auto is_numeric = [](const std::string& symbol) {
      return is_digit(symbol[0]) || symbol == "-" || (symbol >= "A" && symbol <= "F");
    };
    const auto rarely = [](double length) { return 1 / length; };
    if (has("(") || has("[") || has("{"))
      keep_if_held({Relation::Kind::kBalanced, {id}, {}, chance(0.3, rarely)});
    if (has(" ")) keep_if_held({Relation::Kind::kWords, {id}});
    if (std::ranges::all_of(field.symbols, is_numeric) && (has("0") || has("-")))
      keep_if_held({Relation::Kind::kNumber, {id}, {}, has("2") ? 0 : chance(0.5, rarely)});
  }

  /// Returns whether it is a grid or a matrix.
  bool find_in_grid() {
    if (node_.body.size() != 2 || node_.body[0].kind != Node::Kind::kRepeat ||
        node_.body[0].count == Expression::of(1)) {
      return false;
    }
    const Node* cells = node_.body.data();
    while (cells->kind == Node::Kind::kRepeat) cells = &cells->body.back();
    const FieldId id = cells->field;
    if (longest_ >= 2 && node_.body[0].count == node_.count) find_in_square(id);
    // A maze has one start and one goal.
    const Strings& symbols = shape_.fields[id].symbols;
    for (std::size_t index = 0; index < symbols.size() && is_one_of(".", symbols); ++index) {
      if (symbols[index] != "." && symbols[index] != "#")
        keep_if_held({Relation::Kind::kOnce, {id}, Expression::of(static_cast<Integer>(index))});
    }
    return true;
  }

  void find_in_square(FieldId id) {
    using enum Relation::Kind;
    const auto filled =
        std::ranges::find_if(occurrences_, [](auto& one) { return one.table->rows > 0; });
    const Expression corner =
        Expression::of(Items{shape_, node_, *filled->table, filled->scope}.values(id).front());
    const double by_chance = chance(0, [](double side) { return std::pow(0.3, side - 1); });
    const bool is_symmetric = keep_if_held({kSymmetric, {id}, {}, by_chance});
    if (!keep_if_held({kDiagonal, {id}, corner, by_chance}) && is_symmetric)
      keep_if_held({kFirst, {id}, corner, by_chance});
  }

  /// Only a large total is likely to be the problem's limit.
  void find_sum(FieldId size) {
    Integer most = 0;
    for (const Occurrence& one : occurrences_) {
      const auto& values = one.table->columns[node_.column_of(size)].values;
      most = std::max(most, std::accumulate(values.begin(), values.end(), Integer{0}));
    }
    if (most >= 1000 && longest_ > 1 && node_.body.size() > 3)
      node_.relations.push_back({Relation::Kind::kSum, {size}, Expression::of(most)});
  }

  double chance_of_distinct(const std::vector<FieldId>& fields) const {
    double choices = 1;
    for (const FieldId id : fields) {
      const Field& field = shape_.fields[id];
      choices *=
          field.type == Field::Type::kCharacter ? 100 : static_cast<double>(field.seen->size());
    }
    return chance(0.5,
                  [&](double length) { return std::exp(-length * (length - 1) / 2 / choices); });
  }

  void find_in_records(const std::vector<FieldId>& fields) {
    using enum Relation::Kind;
    const double in_order = chance(0.25, [](double length) { return 1 / std::tgamma(length + 1); });
    bool is_distinct = false;
    for (const FieldId id : fields) {
      const Field& field = shape_.fields[id];
      const bool is_number = field.type == Field::Type::kNumber;
      if (is_number && field.seen->size() == 1) continue;
      const bool is_permutation =
          is_number && (id == fields.front() || longest_ >= 5) && find_permutation(id);
      is_distinct |= is_permutation;
      // Of a record's several columns, some are distinct in any small sample.
      const double by_chance = chance_of_distinct({id});
      const bool is_key = id == fields.front() || by_chance < 0.01;
      if (is_key && !is_permutation) is_distinct |= keep_if_held({kDistinct, {id}, {}, by_chance});
      if (is_number && (longest_ >= 3 || fields.size() > 1) &&
          (id == fields.front() || in_order < 0.01) &&
          !keep_if_held({kSorted, {id}, {}, in_order})) {
        keep_if_held({kDescending, {id}, {}, in_order});
      }
    }
    if (fields.size() > 1 && (!is_distinct || node_.relations.front().chance > 0.01))
      keep_if_held({kDistinct, fields, {}, chance_of_distinct(fields) / 2});
    if (fields.size() == 1 && shape_.fields[fields[0]].type == Field::Type::kNumber)
      find_first_value(fields[0]);
    std::ranges::stable_sort(node_.relations, {}, &Relation::kind);
  }

  bool find_permutation(FieldId id) {
    Field& field = shape_.fields[id];
    const Integer first = field.seen->low;
    if (longest_ < 3 || first < 0 || first > 1 || node_.count.is_constant()) return false;
    const Field before = field;
    // A list of 2n values may have each of n values twice.
    std::vector<Expression> ranges{node_.count};
    if (node_.count.operation == '*' && node_.count.operands[0].is_constant())
      ranges.push_back(node_.count.operands[1]);
    const double by_chance = chance(0.25, [](double length) { return std::exp(-length); });
    for (const Expression& size : ranges) {
      const auto plain = size.as_offset();
      field.lows = {{Expression::of(first)}};
      field.highs = {{plain        ? Expression::of_field(plain->field, plain->offset + first - 1)
                      : first == 1 ? size
                                   : Expression::of(size, '-', Expression::of(1)),
                      by_chance / 2}};
      if (keep_if_held({Relation::Kind::kPermutation, {id}, {}, by_chance})) return true;
    }
    field = before;
    return false;
  }

  void find_first_value(FieldId id) {
    const double by_chance = chance(0.3, [](double) { return 0.3; });
    for (const Integer first : {0, 1}) {
      // Many lists of small numbers begin with 1 for no reason.
      if (first == 0 || by_chance < 0.01 || shape_.fields[id].seen->high > 100)
        keep_if_held({Relation::Kind::kFirst, {id}, Expression::of(first), by_chance});
    }
  }

  Shape& shape_;
  Node& node_;
  const Occurrences& occurrences_;
  const std::vector<FieldId> sizes_;
  std::size_t longest_ = 0;
};

}  // namespace

void infer_relations(Shape& shape, const std::vector<Input>& inputs) {
  const auto occurrences = occurrences_in(shape, inputs);
  for_each_repeat(shape.root, [&](Node& node) {
    if (occurrences.contains(&node)) RelationFinder(shape, node, occurrences.at(&node)).run();
  });
}

}  // namespace spar::shape
