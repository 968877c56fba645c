#include <fmt/format.h>

#include <algorithm>

#include "shape/text/item_parser.hpp"
#include "support/error.hpp"

namespace spar::shape {
namespace {

constexpr std::size_t kDeepestBlock = 8;
constexpr std::size_t kMostFields = 500;

class ShapeParser {
 public:
  ShapeParser(std::string_view text, const std::string& file) {
    std::size_t number = 0;
    for (const std::string_view line : split(text, '\n')) {
      Tokens tokens(line, fmt::format("{}, line {}", file, ++number));
      if (!tokens.is_done()) lines_.push_back(std::move(tokens));
    }
    if (!lines_.empty() && is_at("version")) read_version(lines_[next_++]);
    if (next_ == lines_.size()) throw InputError(file + " is empty, and should hold a shape");
  }

  Shape parse() {
    block(shape_.root, 0);
    if (next_ < lines_.size()) lines_[next_].fail("the line is indented less than the first one");
    return std::move(shape_);
  }

 private:
  static void read_version(Tokens& line) {
    line.take();
    if (!line.accept("1") || !line.is_done())
      line.fail("this spar reads only version 1 of the format. A newer spar may read the file.");
  }

  /// Whether the next line begins with a keyword, and not with a value of the same name.
  bool is_at(std::string_view keyword) const {
    return lines_[next_].peek() == keyword && !lines_[next_].is_at_item();
  }

  bool is_next_deeper_than(std::size_t indent) const {
    return next_ < lines_.size() && lines_[next_].indent() > indent;
  }

  void block(Node& repeat, std::size_t depth) {
    const std::size_t first = next_;
    const std::size_t indent = lines_[next_].indent();
    const std::size_t outer_names = visible_.size();
    while (next_ < lines_.size() && lines_[next_].indent() >= indent) {
      Tokens& line = lines_[next_];
      if (line.indent() > indent) line.fail("the line is indented more than the one before it");
      if (is_at("where") && depth == 0) line.fail("`where` belongs in a block under `repeat`");
      statement(repeat, depth);
      if (!line.is_done()) line.fail_to_find("the end of the line");
      if (shape_.fields.size() > kMostFields)
        line.fail(fmt::format("a shape may name {} values", kMostFields));
    }
    const auto reads_input = [](const Node& node) {
      return node.kind == Node::Kind::kLineEnd || node.kind == Node::Kind::kRepeat;
    };
    if (std::ranges::none_of(repeat.body, reads_input))
      lines_[first].fail("the block has no line of the input");
    visible_.resize(outer_names);
  }

  void statement(Node& repeat, std::size_t depth) {
    const Strings keywords{"blank", "hidden", "where", "repeat"};
    const auto keyword = std::ranges::find_if(keywords, [&](auto& word) { return is_at(word); });
    Tokens& line = lines_[next_++];
    if (keyword == keywords.end()) return input_line(line, repeat.body);
    ItemParser parser{line, shape_, visible_};
    line.take();
    if (*keyword == "blank") {
      repeat.body.push_back({Node::Kind::kBlankLine});
    } else if (*keyword == "where") {
      repeat.relations.push_back(parser.relation_on(repeat));
    } else if (*keyword == "hidden") {
      parser.item(repeat.body);
      Field& field = shape_.fields.back();
      if (repeat.body.back().kind != Node::Kind::kField || field.places > 0 ||
          field.type != Field::Type::kNumber) {
        line.fail("only a single whole number can be hidden");
      }
      field.is_hidden = true;
    } else {
      Node inner = parser.repeat(Node::Layout::kLines, repeat.body);
      if (line.accept("until")) inner.sentinel = trim(line.take_text());
      line.expect(":");
      if (!is_next_deeper_than(line.indent())) line.fail("indented lines must follow `repeat`");
      if (depth == kDeepestBlock) line.fail("the blocks are nested too deeply");
      block(inner, depth + 1);
      repeat.body.push_back(std::move(inner));
    }
  }

  void items(Tokens& line, std::vector<Node>& body) {
    while (!line.is_done() && shape_.fields.size() <= kMostFields) {
      ItemParser{line, shape_, visible_}.item(body);
    }
  }

  /// Its last value may be a tag, which chooses one of the `if` lines beneath it.
  void input_line(Tokens& line, std::vector<Node>& body) {
    items(line, body);
    const Node last = body.back();
    while (is_next_deeper_than(line.indent()) && is_at("if")) {
      Tokens& branch = lines_[next_++];
      if (last.kind != Node::Kind::kField) branch.fail("`if` must follow a single value");
      branch.take();
      const Integer value = ItemParser{branch, shape_, visible_}.literal(shape_.fields[last.field]);
      branch.expect(":");
      const std::size_t outer_names = visible_.size();
      std::size_t index = body.size();
      for (items(branch, body); index < body.size(); ++index) body[index].tag = {last.field, value};
      visible_.resize(outer_names);
    }
    body.push_back({Node::Kind::kLineEnd});
  }

  std::vector<Tokens> lines_;
  std::size_t next_ = 0;
  Shape shape_;
  std::vector<FieldId> visible_{kPosition};
};

}  // namespace

Shape parse_shape(std::string_view text, const std::string& file) {
  return ShapeParser(text, file).parse();
}

}  // namespace spar::shape
