#pragma once

#include <string>
#include <string_view>

namespace spar {

struct JavaNames {
  /// What javac requires the file to be called, without ".java".
  std::string file_stem = "Main";
  /// The binary name of the class to start, such as "pack.Outer$Inner". Empty if none has a main.
  std::string main_class;
};

JavaNames find_java_names(std::string_view source);

}  // namespace spar
