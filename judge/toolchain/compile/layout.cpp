#include "toolchain/compile/layout.hpp"

#include <algorithm>

#include "support/fs/files.hpp"
#include "toolchain/sources/java.hpp"

namespace spar {
namespace {

std::ptrdiff_t steps_up(const fs::path& path) { return std::count(path.begin(), path.end(), ".."); }

}  // namespace

Layout::Layout(const Source& source) : authors_name_(source.name) {
  // Deep enough that "../lib/x.h" stays inside the build's folder.
  std::ptrdiff_t depth = 0;
  for (const auto& [path, content] : source.local_files) depth = std::max(depth, steps_up(path));
  for (const std::string& path : source.include_folders) depth = std::max(depth, steps_up(path));
  while (depth-- > 0) home_ /= "_";

  std::string stem = "spar_main";
  if (source.language->syntax == Syntax::kJava) {
    const JavaNames names = find_java_names(source.text);
    stem = names.file_stem;
    main_class_ = names.main_class;
  }
  file_name_ = stem + source.language->extensions.front();
}

void Layout::write(const Source& source, const fs::path& build) const {
  for (const auto& [path, content] : source.local_files) {
    const fs::path copy = (build / home_ / path).lexically_normal();
    write_file(copy, content);
    if (source.language->role == Role::kScript) {
      fs::permissions(copy, fs::perms::owner_exec, fs::perm_options::add);
    }
  }
  write_file(build / home_ / file_name_, source.text);
}

std::string Layout::restore_names(std::string_view message, const fs::path& build) const {
  return replace_all(replace_all(message, (build / home_ / "").string(), ""), file_name_,
                     authors_name_);
}

}  // namespace spar
