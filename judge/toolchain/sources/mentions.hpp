#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace spar {

/// A file that a source may need.
struct Mention {
  std::string path;
  /// Whether it is first looked for beside the file that mentions it.
  bool looks_beside;

  bool operator==(const Mention&) const = default;
};

/// What C or C++ text names in #include and __has_include, or in a #define for one of those to use.
std::vector<Mention> included_files(std::string_view text);

/// Every file that the imports in Python text could mean.
std::vector<Mention> imported_files(std::string_view text);

/// Every file that `mod` and `include!` in Rust text could mean. `stem` is the name of the module
/// that the text is.
std::vector<Mention> rust_module_files(std::string_view text, const std::string& stem);

/// Every file that a relative `require` or `import` in JavaScript text could mean.
std::vector<Mention> required_files(std::string_view text);

}  // namespace spar
