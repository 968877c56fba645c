#pragma once

#include <set>
#include <string>
#include <string_view>

#include "support/text.hpp"

namespace spar {

/// What ties a Java, Kotlin or Go file to others. In these languages a file uses another's names
/// and does not name the file.
struct Declarations {
  /// The types, functions and variables outside any braces.
  std::set<std::string> declared{};
  /// Every name in it.
  std::set<std::string> used{};
  /// Java's and Kotlin's `package a.b` and `import a.b.C`, each as the folder a/b.
  std::string package{};
  Strings imported_packages{};
};

Declarations declarations_in(std::string_view text);

}  // namespace spar
