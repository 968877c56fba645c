#pragma once

#include "problem/starter/snippets.hpp"
#include "shape/shape.hpp"

namespace spar {

/// What a shape's values are called in a starter, and the expressions that use them.
class Variables {
 public:
  Variables(const shape::Shape& shape, const Snippets& snippets)
      : shape_(shape), snippets_(snippets), code_(shape.fields.size()) {}

  /// The field's own name, or one like it if that is reserved or in use.
  std::string declare(shape::FieldId id);
  /// A name for a loop's counter that is not in use, and that no field has.
  std::string free_index() const;
  /// From now on, the field's value is at this index of its variable.
  void store_at(shape::FieldId id, const std::string& index) { code_[id] += '[' + index + ']'; }
  /// The counter of the innermost block, which starts at 0.
  void count_with(const std::string& index);

  /// Names that are declared after `open_scope` are free again after `close_scope`.
  void open_scope() { scopes_.emplace_back(used_.size(), code_[shape::kPosition]); }
  void close_scope();

  /// CannotRead for a field that has not been declared.
  const std::string& code_of(shape::FieldId id) const;
  std::string code_of(const shape::Expression& expression) const;
  /// The condition that a field has the value that the input writes as `text`.
  std::string equals(shape::FieldId id, std::string_view text) const;

 private:
  bool is_free(const std::string& name) const;

  const shape::Shape& shape_;
  const Snippets& snippets_;
  Strings code_;
  Strings used_;
  std::vector<std::pair<std::size_t, std::string>> scopes_;
};

}  // namespace spar
