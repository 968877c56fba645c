#pragma once

#include "shape/shape.hpp"

// A shape as a program reads it: line by line, and with each word as one value.

namespace spar {

/// What one variable holds.
struct ReadItem {
  /// An open list, and a text with spaces in it, take all the rest of their line.
  enum class Form { kValue, kList, kOpenList, kText };

  Form form = Form::kValue;
  shape::FieldId field = 0;
  /// The type of its values: size, integer, decimal or word.
  std::string kind{};
  /// For a list.
  shape::Expression count{};
  /// The hidden size that its length gives, if a later count needs that.
  std::optional<shape::FieldId> gives_size{};
  std::optional<shape::Node::Tag> tag{};

  bool is_list() const { return form == Form::kList || form == Form::kOpenList; }
};

/// A line, a blank line or a block.
struct ReadStep {
  std::vector<ReadItem> items{};
  /// Null unless it is a block.
  const shape::Node* block = nullptr;
  std::vector<ReadStep> body{};
  /// Whether the block goes on until its sentinel, or until the input ends.
  bool is_open = false;

  bool is_blank() const { return block == nullptr && items.empty(); }
  bool has_tags() const { return !items.empty() && items.back().tag; }
  /// Whether the first line that it reads is taken whole, with its spaces.
  bool starts_with_text() const;
};

struct ReadSteps {
  /// They point into the shape.
  std::vector<ReadStep> steps{};
  bool has_text_lines = false;
  /// Whether each line of the shape is exactly the next line of the input, with nothing to skip
  /// and no need to look ahead.
  bool is_regular = true;
  /// Whether it can be read word by word, with no regard to where a line or the input ends.
  bool is_simple = true;
};

/// CannotRead if a value can be found only by a size that the program does not know.
ReadSteps steps_of(const shape::Shape& shape);

}  // namespace spar
