#include "shape/input.hpp"

#include <algorithm>

namespace spar::shape {
namespace {

template <typename Item>
void keep_items(std::vector<Item>& items, const std::vector<std::size_t>& kept) {
  if (items.empty()) return;
  std::vector<Item> rest;
  rest.reserve(kept.size());
  for (const std::size_t index : kept) rest.push_back(std::move(items[index]));
  items = std::move(rest);
}

class Writer {
 public:
  explicit Writer(const Shape& shape) : shape_(shape), scope_(shape.fields.size(), kMissing) {}

  std::string text_of(const Input& input) {
    write(shape_.root, input);
    return std::move(text_);
  }

 private:
  void write(const Node& repeat, const Table& table) {
    if (repeat.layout == Node::Layout::kWord) separate();
    for (std::size_t row = 0; row < table.rows; ++row) {
      for (std::size_t index = 0; index < repeat.body.size(); ++index) {
        const Node& node = repeat.body[index];
        const Column& column = table.columns[index];
        if (!node.is_present(scope_)) continue;
        if (node.kind == Node::Kind::kField) {
          write(node.field, column.values[row]);
        } else if (node.kind == Node::Kind::kRepeat) {
          write(node, column.tables[row]);
        } else {
          text_ += '\n';
        }
      }
    }
    if (!repeat.sentinel.empty()) text_ += repeat.sentinel + '\n';
  }

  void write(FieldId id, Integer value) {
    const Field& field = shape_.fields[id];
    scope_[id] = value;
    if (field.is_hidden) return;
    if (field.type != Field::Type::kCharacter) separate();
    text_ += field.text_of(value);
  }

  void separate() {
    if (!text_.empty() && text_.back() != '\n') text_ += ' ';
  }

  const Shape& shape_;
  Scope scope_;
  std::string text_;
};

}  // namespace

void Table::resize(const Node& repeat, std::size_t count) {
  rows = count;
  columns.resize(repeat.body.size());
  for (std::size_t index = 0; index < columns.size(); ++index) {
    const Node::Kind kind = repeat.body[index].kind;
    if (kind == Node::Kind::kField) columns[index].values.resize(count, kMissing);
    if (kind == Node::Kind::kRepeat) columns[index].tables.resize(count);
  }
}

void Table::keep_rows(const std::vector<std::size_t>& kept) {
  rows = kept.size();
  for (Column& column : columns) {
    keep_items(column.values, kept);
    keep_items(column.tables, kept);
  }
}

void Table::clear_row(std::size_t row) {
  for (Column& column : columns) {
    if (!column.values.empty()) column.values[row] = kMissing;
    if (!column.tables.empty()) column.tables[row] = {};
  }
}

std::string to_text(const Shape& shape, const Input& input) { return Writer(shape).text_of(input); }

std::optional<std::string> to_valid_text(const Shape& shape, const Input& input) {
  if (!broken_rules(shape, input).empty()) return std::nullopt;
  std::string text = to_text(shape, input);
  // An item may happen to read like the line that ends its block.
  bool has_sentinel = false;
  for_each_repeat(shape.root, [&](const Node& node) { has_sentinel |= !node.sentinel.empty(); });
  if (has_sentinel && read_input(shape, text).misfit) return std::nullopt;
  return text;
}

std::size_t count_values(const Shape& shape, const Input& input) {
  std::size_t count = 0;
  walk(shape, input,
       [&](FieldId id, Integer, const Scope&) { count += shape.fields[id].is_hidden ? 0 : 1; });
  return count;
}

}  // namespace spar::shape
