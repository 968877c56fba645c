#include <algorithm>
#include <set>

#include "shape/infer/stages.hpp"
#include "support/unicode.hpp"

namespace spar::shape {
namespace {

using Body = std::vector<Node>;

Integer characters_of_word(std::string_view word) {
  return std::ranges::count_if(word, std::not_fn(is_continuation));
}

class ShapeBuilder {
 public:
  ShapeBuilder(const Outline& outline, const std::vector<const Lines*>& texts)
      : outline_(outline), trace_(outline, texts, true) {}

  Shape build() {
    add_block(shape_.root.body, nullptr);
    if (has_single_test()) wrap_in_tests();
    return std::move(shape_);
  }

 private:
  /// A first line that always says 1, and counts nothing else, is the number of tests.
  bool has_single_test() const {
    const auto says_one = [](const Row* row) { return trim(row->line->text) == "1"; };
    const std::vector<FieldId> sizes = shape_.sizes();
    const auto is_uncounted = [](const Step& step) {
      return step.kind == Step::Kind::kRepeat && !step.count;
    };
    return outline_[0].kind == Step::Kind::kLine && std::ranges::all_of(trace_.rows[0], says_one) &&
           shape_.root.body[0].kind == Node::Kind::kField && !shape_.fields[1].is_hidden &&
           !sizes.empty() && sizes.front() > 1 && std::ranges::none_of(outline_, is_uncounted);
  }

  void wrap_in_tests() {
    Body& body = shape_.root.body;
    Node tests{.kind = Node::Kind::kRepeat,
               .count = Expression::of_field(body[0].field),
               .body = Body(body.begin() + 2, body.end())};
    if (!shape_.is_test(tests)) return;
    body.erase(body.begin() + 2, body.end());
    body.push_back(std::move(tests));
  }

  /// `outer` is the body that the block will be added to.
  void add_block(Body& body, Body* outer) {
    for (; step_ < outline_.size() && outline_[step_].kind != Step::Kind::kEnd; ++step_) {
      const Step& step = outline_[step_];
      if (step.kind != Step::Kind::kRepeat) {
        outer_ = outer;
        add_line(body);
        continue;
      }
      Node repeat{.kind = Node::Kind::kRepeat,
                  .count = step.count ? translated(*step.count) : hidden_size(body),
                  .sentinel = step.sentinel};
      ++step_;
      add_block(repeat.body, &body);
      body.push_back(std::move(repeat));
    }
  }

  void add_line(Body& body) {
    const Step& step = outline_[step_];
    const Rows& rows = trace_.rows[step_];
    // The first test of a file often lacks the blank line that the others have.
    const auto blanks =
        std::ranges::count_if(rows, [](auto* row) { return row->line->follows_blank; });
    const auto lacks_blank = [&](const Row* row) {
      return !row->line->follows_blank && (row->position > 1 || outer_ == nullptr);
    };
    if (blanks > 0 && rows.front()->line->number > (outer_ == nullptr ? 2 : 0) &&
        std::ranges::none_of(rows, lacks_blank)) {
      body.push_back({Node::Kind::kBlankLine});
    }
    Pattern pattern = step.kind == Step::Kind::kList
                          ? Pattern{Pattern::Kind::kList, 0, 0, *step.count}
                          : *find_pattern(outline_, rows, step_);
    if (pattern.kind == Pattern::Kind::kSingles && has_types(outline_, rows)) {
      const Pattern each = std::exchange(pattern, {Pattern::Kind::kTags, 0});
      const auto types = rows_by_tag(rows);
      for (const auto& [tag, own] : *types) pattern.branches.emplace(tag, each);
    }
    if (pattern.kind == Pattern::Kind::kTags) {
      add_branches(pattern, rows, body);
    } else if (singles_in_use(outline_, step_) == 0 && have_unknown_syntax(rows, pattern)) {
      add_field(whole_lines_of(rows), body);
    } else {
      add_values(pattern, rows, 0, body);
    }
    body.push_back({Node::Kind::kLineEnd});
  }

  void add_branches(const Pattern& pattern, const Rows& rows, Body& body) {
    const auto groups = *rows_by_tag(rows);
    const bool is_number = looks_numeric(groups.begin()->first);
    const FieldId tag =
        add_field({.type = is_number ? Field::Type::kNumber : Field::Type::kKeyword}, body);
    variables_[value_at(step_, 0)] = tag;
    outer_ = nullptr;
    for (const auto& [word, own] : groups) {
      Strings& symbols = shape_.fields[tag].symbols;
      const Integer value = is_number ? plain_integer(word) : std::ssize(symbols);
      if (!is_number) symbols.push_back(word);
      std::size_t index = body.size();
      const auto outside = variables_;
      add_values(pattern.branches.at(word), own, 1, body);
      variables_ = outside;
      for (; index < body.size(); ++index) body[index].tag = {tag, value};
    }
    if (!is_number) return;
    // A number that was never seen as a tag has no branch to follow.
    Field& field = shape_.fields[tag];
    std::set<Integer> numbers;
    for (const auto& group : groups) numbers.insert(plain_integer(group.first));
    field.lows = {{Expression::of(*numbers.begin())}};
    field.highs = {{Expression::of(*numbers.rbegin())}};
    for (Integer number = *numbers.begin(); number < *numbers.rbegin(); ++number) {
      if (!numbers.contains(number)) field.exceptions.push_back({Expression::of(number)});
    }
  }

  void add_values(const Pattern& pattern, const Rows& rows, std::size_t first, Body& body) {
    for (std::size_t column = first; column < pattern.singles; ++column) {
      add_single(rows, column, pattern.singles == 1 && pattern.kind == Pattern::Kind::kSingles,
                 body);
    }
    if (pattern.kind == Pattern::Kind::kSingles) return;
    std::vector<std::string_view> tokens;
    if (pattern.kind == Pattern::Kind::kText) {
      for (const Row* row : rows) tokens.push_back(row->line->text);
      const auto length =
          find_count(outline_, rows, 0, [](auto& row) { return row.line->text.size(); });
      const bool is_given = length && length->expression.field;
      tokens.emplace_back(" ");
      return add_word(characters_in(tokens),
                      is_given ? translated(length->expression) : hidden_size(body), body);
    }
    for (const Row* row : rows) {
      const auto rest = row->line->tokens.subspan(pattern.singles);
      tokens.insert(tokens.end(), rest.begin(), rest.end());
    }
    Node list{.kind = Node::Kind::kRepeat,
              .layout = Node::Layout::kList,
              .count = pattern.kind == Pattern::Kind::kList ? translated(pattern.count)
                                                            : hidden_size(body)};
    Field field = field_for(tokens, false);
    if (field.type != Field::Type::kCharacter) {
      add_field(std::move(field), list.body);
    } else {
      add_word(std::move(field), are_letters(tokens) ? Expression::of(1) : hidden_size(list.body),
               list.body);
    }
    body.push_back(std::move(list));
  }

  static bool are_letters(const std::vector<std::string_view>& tokens) {
    return std::ranges::all_of(tokens, [](auto token) { return characters_of_word(token) == 1; });
  }

  void add_single(const Rows& rows, std::size_t column, bool is_alone, Body& body) {
    std::vector<std::string_view> tokens;
    for (const Row* row : rows) tokens.push_back(row->line->tokens[column]);
    const FieldId variable = value_at(step_, column);
    const bool is_a_count = std::ranges::any_of(
        outline_, [&](const Step& step) { return step.count && step.count->mentions(variable); });
    Field field = is_a_count ? Field() : field_for(tokens, is_alone);
    std::optional<Expression> length = is_a_count ? std::nullopt : stated_length(rows, column);
    if (length && field.type != Field::Type::kCharacter) {
      if (field.type == Field::Type::kKeyword || (is_alone && are_digit_strings(tokens)))
        field = characters_in(tokens);
    }
    if (field.type != Field::Type::kCharacter) {
      variables_[variable] = add_field(std::move(field), body);
      return;
    }
    if (are_letters(tokens)) length = Expression::of(1);
    if (!length) length = unstated_length(rows, column, body);
    if (length->field && shape_.fields[*length->field].is_hidden)
      variables_[length_at(step_, column)] = *length->field;
    add_word(std::move(field), *length, body);
  }

  /// Numbers often have as many digits as some earlier number says, by chance.
  static bool are_digit_strings(const std::vector<std::string_view>& tokens) {
    std::set<std::size_t> lengths;
    bool is_binary = true;
    for (const std::string_view token : tokens) {
      if (!std::ranges::all_of(token, is_digit)) return false;
      lengths.insert(token.size());
      is_binary &= token.find_first_not_of("01") == std::string_view::npos;
    }
    return *lengths.rbegin() >= (is_binary ? 2 : lengths.size() > 1 ? 3 : 5);
  }

  /// The length of a word, if an earlier number gives it.
  std::optional<Expression> stated_length(const Rows& rows, std::size_t column) const {
    const auto length_in = [&](const Row& row) {
      return static_cast<std::size_t>(characters_of_word(row.line->tokens[column]));
    };
    std::set<std::size_t> lengths;
    for (const Row* row : rows) lengths.insert(length_in(*row));
    // A number that is already a word's length is a poor choice for the next word's.
    Outline used = outline_;
    for (const Expression& length : stated_lengths_) used.push_back({Step::Kind::kLine, length});
    const auto count = find_count(used, rows, column, length_in);
    const double dearest = lengths.size() >= 3    ? 5
                           : lengths.size() == 2  ? 2.8
                           : *lengths.begin() > 3 ? 1.3
                                                  : 0.9;
    if (!count || count->cost > dearest || *lengths.rbegin() < 2) return std::nullopt;
    for (const FieldId variable : count->expression.fields()) {
      if (variable != kPosition && !variables_.contains(variable)) return std::nullopt;
    }
    stated_lengths_.push_back(count->expression);
    return translated(count->expression);
  }

  /// It may be that of an earlier word, or be the same in all the lines of a block.
  Expression unstated_length(const Rows& rows, std::size_t column, Body& body) {
    const FieldId own = length_at(step_, column);
    for (const auto& [variable, id] : variables_) {
      const auto is_same = [&, other = variable](const Row* row) {
        return (*row)[other] == (*row)[own];
      };
      if (shape_.fields[id].is_hidden && std::ranges::all_of(rows, is_same))
        return Expression::of_field(id);
    }
    const auto differ = [&](const Row* one, const Row* next) {
      return next->position > 1 && (*one)[own] != (*next)[own];
    };
    const bool is_shared =
        outer_ != nullptr && std::ranges::adjacent_find(rows, differ) == rows.end() &&
        std::ranges::count_if(rows, [](auto* row) { return row->position > 1; }) > 1;
    return hidden_size(is_shared ? *outer_ : body);
  }

  FieldId add_field(Field field, Body& body) {
    body.push_back({Node::Kind::kField, shape_.add(std::move(field))});
    return body.back().field;
  }

  void add_word(Field characters, Expression length, Body& body) {
    Node word{
        .kind = Node::Kind::kRepeat, .layout = Node::Layout::kWord, .count = std::move(length)};
    add_field(std::move(characters), word.body);
    body.push_back(std::move(word));
  }

  Expression hidden_size(Body& body) {
    return Expression::of_field(
        add_field({.is_hidden = true, .lows = {{Expression::of(1)}}}, body));
  }

  /// With the shape's fields in place of the outline's variables.
  Expression translated(Expression expression) const {
    if (expression.field > kPosition) {
      const auto found = variables_.find(*expression.field);
      // It turned out to be part of a list or a word. The texts will then not fit the shape.
      if (found == variables_.end()) return Expression::of(0);
      expression.field = found->second;
    }
    for (Expression& operand : expression.operands) operand = translated(operand);
    return expression;
  }

  const Outline& outline_;
  const Trace trace_;
  Shape shape_;
  std::size_t step_ = 0;
  Body* outer_ = nullptr;
  std::map<FieldId, FieldId> variables_;
  mutable std::vector<Expression> stated_lengths_;
};

}  // namespace

Shape build_shape(const Outline& outline, const std::vector<const Lines*>& texts) {
  return ShapeBuilder(outline, texts).build();
}

}  // namespace spar::shape
