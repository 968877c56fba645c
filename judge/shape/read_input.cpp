#include <fmt/format.h>

#include <algorithm>
#include <unordered_map>

#include "shape/input.hpp"
#include "support/unicode.hpp"

namespace spar::shape {
namespace {

struct MisfitFound : std::exception {
  explicit MisfitFound(Misfit found) : misfit(std::move(found)) {}
  Misfit misfit;
};

std::string in_quotes(std::string_view token) {
  return '\'' + printable_line(without_middle(token, 40)) + '\'';
}

class Reader {
 public:
  Reader(const Shape& shape, std::string_view text)
      : shape_(shape),
        rest_(text),
        rows_left_(2 * text.size() + 1'000'000),
        scope_(shape.fields.size(), kMissing),
        hidden_(shape.fields.size()),
        symbols_(shape.fields.size()) {
    for (FieldId id = 0; id < shape.fields.size(); ++id) {
      has_spaces_.push_back(shape.fields[id].has_spaces());
      for (const std::string& symbol : shape.fields[id].symbols) {
        symbols_[id].emplace(symbol, symbols_[id].size());
      }
    }
  }

  Reading read() {
    try {
      result_.input = read_repeat(shape_.root);
      if (!peek().empty()) fail("the input should have ended before " + in_quotes(peek()));
    } catch (const MisfitFound& found) {
      result_.misfit = found.misfit;
    }
    return std::move(result_);
  }

 private:
  [[noreturn]] void fail(std::string reason) const {
    throw MisfitFound({line_, std::move(reason)});
  }

  /// The next token of this line, or at the start of a line, of the next that is not blank.
  std::string_view peek() {
    while (!rest_.empty() && is_space(rest_.front()) && (at_line_start_ || rest_.front() != '\n')) {
      line_ += rest_.front() == '\n' && rest_.size() > 1 ? 1 : 0;
      rest_.remove_prefix(1);
    }
    return {rest_.begin(), std::ranges::find_if(rest_, is_space)};
  }

  std::string_view take(std::string_view part) {
    rest_.remove_prefix(part.size());
    at_line_start_ = false;
    return part;
  }

  std::string_view take_token(FieldId id) {
    if (!peek().empty()) return has_spaces_[id] ? trim(take(rest_of_line())) : take(peek());
    fail(fmt::format("the {} ends where {} should be", at_line_start_ ? "input" : "line",
                     shape_.name_of(id)));
  }

  std::string_view rest_of_line() const { return rest_.substr(0, rest_.find('\n')); }

  void end_line() {
    // A line with an empty list on it is blank, and may be left out.
    if (!at_line_start_ && !peek().empty())
      fail("the line should have ended before " + in_quotes(peek()));
    result_.lines.push_back(line_);
    if (std::exchange(at_line_start_, true) || rest_.empty()) return;
    rest_.remove_prefix(1);
    line_ += rest_.empty() ? 0 : 1;
  }

  /// -1 for one that the field does not have.
  Integer index_of(FieldId id, std::string_view symbol) const {
    const auto found = symbols_[id].find(symbol);
    return found == symbols_[id].end() ? -1 : found->second;
  }

  void read_field(FieldId id, Integer& value) {
    const Field& field = shape_.fields[id];
    if (field.is_hidden) {
      hidden_[id] = &value;
      value = std::max<Integer>(field.range(scope_).low, 0);
      scope_[id] = kMissing;
      return;
    }
    const std::string_view token = take_token(id);
    const std::optional<Integer> read = field.type == Field::Type::kNumber
                                            ? scaled_number(token, field.places)
                                            : index_of(id, token);
    if (!read) {
      fail(fmt::format("{} should be a {}, and is {}", field.name,
                       field.places == 0 ? "whole number of 64 bits" : "number", in_quotes(token)));
    }
    scope_[id] = value = *read;
  }

  Table read_repeat(const Node& node) {
    const Integer count = node.count.evaluate(scope_);
    if (count == kMissing && !node.count.field)
      fail(to_text(node.count, shape_) + " is not known yet");
    if (count != kMissing && count < 0)
      fail(fmt::format("the count {} is {}", to_text(node.count, shape_), count));
    Table table =
        node.layout == Node::Layout::kWord ? read_word(node, count) : read_rows(node, count);
    if (count == kMissing) {
      scope_[*node.count.field] = *hidden_[*node.count.field] = static_cast<Integer>(table.rows);
    }
    if (!node.sentinel.empty()) {
      if (!is_at_sentinel(node)) fail(in_quotes(node.sentinel) + " should end the block here");
      take(rest_of_line());
      end_line();
    }
    return table;
  }

  bool is_at_sentinel(const Node& node) {
    return !node.sentinel.empty() && !peek().empty() && trim(rest_of_line()) == node.sentinel;
  }

  Table read_rows(const Node& node, Integer count) {
    Table table;
    table.resize(node, 0);
    const auto has_more = [&] {
      if (count != kMissing) return static_cast<Integer>(table.rows) < count;
      return !peek().empty() && !is_at_sentinel(node);
    };
    while (has_more()) {
      if (rows_left_-- == 0) fail("the input is too short for its counts");
      if (node.layout == Node::Layout::kList && peek().empty()) {
        fail(fmt::format("a list of {} ends after {}, and {} is {}", name_in(node),
                         count_of(table.rows, "value"), to_text(node.count, shape_), count));
      }
      table.resize(node, table.rows + 1);
      for (std::size_t index = 0; index < node.body.size(); ++index) {
        scope_[kPosition] = static_cast<Integer>(table.rows);
        if (node.body[index].is_present(scope_)) read_part(node.body[index], table.columns[index]);
      }
    }
    return table;
  }

  void read_part(const Node& part, Column& column) {
    if (part.kind == Node::Kind::kField) read_field(part.field, column.values.back());
    if (part.kind == Node::Kind::kRepeat) column.tables.back() = read_repeat(part);
    if (part.kind == Node::Kind::kLineEnd) end_line();
  }

  const std::string& name_in(const Node& node) const {
    return node.kind == Node::Kind::kField ? shape_.fields[node.field].name
                                           : name_in(node.body.back());
  }

  /// With a space in its alphabet, a word is all the rest of its line.
  std::string_view take_word(const Node& node, Integer count) {
    const FieldId id = node.body.front().field;
    if (!has_spaces_[id]) return count == 0 ? "" : take_token(id);
    const bool may_be_empty = count == 0 || (count == kMissing && *hidden_[*node.count.field] == 0);
    for (; at_line_start_ && !may_be_empty && rest_.starts_with('\n'); ++line_) {
      rest_.remove_prefix(1);
    }
    if (!at_line_start_ && rest_.starts_with(' ')) rest_.remove_prefix(1);
    if (rest_.empty() && !may_be_empty) take_token(id);
    return take(rest_of_line());
  }

  Table read_word(const Node& node, Integer count) {
    Table table;
    table.resize(node, 0);
    for (std::string_view word = take_word(node, count); !word.empty(); ++table.rows) {
      const std::string_view character = first_character(word);
      table.columns[0].values.push_back(index_of(node.body.front().field, character));
      word.remove_prefix(character.size());
    }
    if (count != kMissing && static_cast<Integer>(table.rows) != count) {
      fail(fmt::format("{} has {}, and should have {}", name_in(node),
                       count_of(table.rows, "character"), count));
    }
    return table;
  }

  const Shape& shape_;
  std::string_view rest_;
  std::size_t line_ = 1;
  bool at_line_start_ = true;
  /// Empty items take no text, so a count alone could go on for ever.
  std::size_t rows_left_;
  Scope scope_;
  /// Where each hidden size goes, once the first repeat that it counts has been read.
  std::vector<Integer*> hidden_;
  std::vector<std::unordered_map<std::string_view, Integer>> symbols_;
  std::vector<bool> has_spaces_;
  Reading result_;
};

}  // namespace

std::optional<Integer> scaled_number(std::string_view token, int places) {
  const bool is_negative = token.starts_with('-');
  if (is_negative || token.starts_with('+')) token.remove_prefix(1);
  const std::size_t point = places > 0 ? std::min(token.find('.'), token.size()) : token.size();
  const std::string_view whole = token.substr(0, point);
  const std::string_view fraction = token.substr(std::min(point + 1, token.size()));
  if ((whole.empty() && fraction.empty()) || !std::ranges::all_of(whole, is_digit) ||
      !std::ranges::all_of(fraction, is_digit)) {
    return std::nullopt;
  }
  Integer value = 0;
  bool fits = true;
  const auto append = [&](char digit) {
    fits = fits && !__builtin_mul_overflow(value, 10, &value) &&
           !__builtin_add_overflow(value, digit - '0', &value);
  };
  for (const char digit : whole) append(digit);
  for (std::size_t place = 0; place < static_cast<std::size_t>(places); ++place) {
    append(place < fraction.size() ? fraction[place] : '0');
  }
  if (!fits) return std::nullopt;
  return is_negative ? -value : value;
}

Reading read_input(const Shape& shape, std::string_view text) { return Reader(shape, text).read(); }

std::optional<Misfit> first_misfit(const Shape& shape, std::string_view text) {
  const Reading reading = read_input(shape, text);
  if (reading.misfit) return reading.misfit;
  const std::vector<Misfit> broken = broken_rules(shape, reading.input, reading.lines);
  return broken.empty() ? std::nullopt : std::optional(broken.front());
}

}  // namespace spar::shape
