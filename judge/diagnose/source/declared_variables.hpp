#pragma once

#include <map>

#include "toolchain/sources/code.hpp"

namespace spar {

/// A variable or a parameter that a C, C++ or Java source declares.
struct DeclaredVariable {
  /// The tokens of its type's start, of its name, and of the end of its scope.
  std::size_t type;
  std::size_t name;
  std::size_t scope_end;
  /// "int" for `vector<int> a[9]`. Empty unless it holds numbers or characters.
  std::string_view number_type;
  /// How many indices lead to one of those.
  int rank;
};

class DeclaredVariables {
 public:
  explicit DeclaredVariables(const Code& code);

  /// In the order of the text.
  const std::vector<DeclaredVariable>& all() const { return all_; }

  /// What a name means at a token. Null if it is not known to be a variable.
  const DeclaredVariable* visible(std::string_view name, std::size_t at) const;

 private:
  void read_declaration(std::size_t type);

  const Code& code_;
  std::vector<DeclaredVariable> all_;
  std::map<std::string_view, std::vector<std::size_t>> by_name_;
};

/// The last token of a name with its indices, and how many indices that is.
std::size_t end_of_indices(const Code& code, std::size_t name);
int count_indices(const Code& code, std::size_t name);

}  // namespace spar
