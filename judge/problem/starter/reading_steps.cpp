#include "problem/starter/reading_steps.hpp"

#include <algorithm>
#include <set>

#include "problem/starter/snippets.hpp"

namespace spar {
namespace {

class StepFinder {
  using Node = shape::Node;
  using Form = ReadItem::Form;

 public:
  explicit StepFinder(const shape::Shape& shape)
      : shape_(shape), sizes_(shape.sizes()), least_(shape.fields.size(), 1) {
    for (shape::FieldId id = 1; id < least_.size(); ++id) {
      least_[id] = shape.fields[id].range(least_).low;
    }
  }

  ReadSteps find() {
    result_.steps = steps_in(shape_.root);
    return std::move(result_);
  }

 private:
  bool is_unknown(const shape::Expression& count) const {
    return count.field && shape_.fields[*count.field].is_hidden &&
           !measured_.contains(*count.field);
  }

  bool may_be_empty(const Node& repeat) const { return repeat.count.evaluate(least_) <= 0; }

  /// Whether a list or a block other than `first` depends on the size. A word needs no length.
  static bool is_needed(shape::FieldId size, const Node& first, const Node& block) {
    bool found = false;
    for_each_repeat(block, [&](const Node& other) {
      found = found || (&other != &first && other.layout != Node::Layout::kWord &&
                        other.count.mentions(size));
    });
    return found;
  }

  ReadItem item_of(const Node& node, const Node& block) {
    const Node* inner = &node;
    while (inner->kind == Node::Kind::kRepeat) inner = &inner->body.back();
    const shape::Field& field = shape_.fields[inner->field];
    ReadItem item{.field = inner->field, .kind = "integer", .count = node.count, .tag = node.tag};
    if (std::ranges::count(sizes_, item.field) > 0) item.kind = "size";
    if (field.places > 0) item.kind = "decimal";
    if (field.type != shape::Field::Type::kNumber) item.kind = "word";
    if (node.kind == Node::Kind::kField) return item;

    const bool has_spaces = is_one_of(" ", field.symbols);
    const bool is_open = is_unknown(node.count);
    if (node.layout == Node::Layout::kList) {
      if (has_spaces) throw CannotRead();
      item.form = is_open ? Form::kOpenList : Form::kList;
      if (may_be_empty(node)) result_.is_regular = false;
    } else if (has_spaces || (!is_open && may_be_empty(node))) {
      item.form = Form::kText;
    }
    // A size of an outer block could not be used after this block has ended.
    if (is_open && !node.tag && block.holds(*node.count.field) &&
        is_needed(*node.count.field, node, block)) {
      item.gives_size = node.count.field;
      measured_.insert(*node.count.field);
    }
    return item;
  }

  ReadStep line_of(std::vector<ReadItem> items) {
    for (std::size_t index = 0; index < items.size(); ++index) {
      const ReadItem& item = items[index];
      if (item.form != Form::kOpenList && item.form != Form::kText) continue;
      result_.is_simple = false;
      if (index + 1 < items.size() && item.tag == items[index + 1].tag) throw CannotRead();
    }
    ReadStep line{.items = std::move(items)};
    if (line.starts_with_text()) result_.has_text_lines = true;
    return line;
  }

  std::vector<ReadStep> steps_in(const Node& block) {
    std::vector<ReadStep> steps;
    std::vector<ReadItem> items;
    for (const Node& node : block.body) {
      if (node.kind == Node::Kind::kLineEnd) {
        steps.push_back(line_of(std::exchange(items, {})));
      } else if (node.kind == Node::Kind::kBlankLine) {
        steps.emplace_back();
        result_.is_regular = false;
      } else if (node.kind == Node::Kind::kRepeat && node.layout == Node::Layout::kLines) {
        const bool is_open = is_unknown(node.count) || !node.sentinel.empty();
        if (is_open && node.sentinel.empty()) result_.is_regular = result_.is_simple = false;
        steps.push_back({.block = &node, .body = steps_in(node), .is_open = is_open});
      } else if (node.kind == Node::Kind::kRepeat || !shape_.fields[node.field].is_hidden) {
        items.push_back(item_of(node, block));
      }
    }
    return steps;
  }

  const shape::Shape& shape_;
  std::vector<shape::FieldId> sizes_;
  shape::Scope least_;
  std::set<shape::FieldId> measured_;
  ReadSteps result_;
};

}  // namespace

bool ReadStep::starts_with_text() const {
  if (block == nullptr) return !items.empty() && items.front().form == ReadItem::Form::kText;
  return std::ranges::find_if_not(body, &ReadStep::is_blank)->starts_with_text();
}

ReadSteps steps_of(const shape::Shape& shape) { return StepFinder(shape).find(); }

}  // namespace spar
