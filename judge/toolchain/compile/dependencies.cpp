#include "toolchain/compile/compiler.hpp"

#include "support/fs/files.hpp"
#include "support/hash.hpp"

namespace spar {
namespace {

/// The stamps of the absolute paths in the compiler's list, which is a rule for make.
std::string current_stamps(const fs::path& build) {
  const fs::path list = build / "out/dependencies.d";
  if (!is_file(list)) return "";
  constexpr std::string_view kQuotedSpace("\0", 1);
  const std::string rule =
      replace_all(replace_all(read_file(list), "\\ ", kQuotedSpace), "\n", " ");
  Strings stamps;
  for (const std::string_view word : split(rule, ' ')) {
    if (word.starts_with('/')) stamps.push_back(stamp_of(replace_all(word, kQuotedSpace, " ")));
  }
  return digest(stamps);
}

}  // namespace

void record_dependencies(const fs::path& build) {
  write_file(build / "stamps", current_stamps(build));
}

bool dependencies_are_unchanged(const fs::path& build) {
  return read_file(build / "stamps") == current_stamps(build);
}

}  // namespace spar
