#pragma once

#include <string>
#include <string_view>

#include "support/fs/fd.hpp"

namespace spar {

struct JavaNames {
  /// What javac requires the file to be called, without ".java".
  std::string file_stem = "Main";
  /// The binary name of the class to start, such as "pack.Outer$Inner". Empty if none has a main.
  std::string main_class{};
  /// Whether its main is such as `void main()`.
  bool needs_java_25 = false;
};

JavaNames find_java_names(std::string_view source);

/// Whether the Java that compiled the folder `classes` can start the main class.
bool can_start(const JavaNames& names, const fs::path& classes);

}  // namespace spar
