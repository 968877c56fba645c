#include "problem/catalog.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>

#include "problem/formats/loaders.hpp"
#include "support/error.hpp"
#include "support/fs/files.hpp"
#include "support/unicode.hpp"

namespace spar {
namespace {

/// "Two sums" for two-sums, with nothing that JSON would have to escape.
std::string title_for(const fs::path& folder) {
  const std::string name = fs::canonical(folder).filename();
  std::string title = is_utf8(name) ? name : "";
  std::replace_if(
      title.begin(), title.end(), [](char c) { return !is_word(c) || c == '_'; }, ' ');
  title = trim(title);
  if (title.empty()) return "Untitled";
  if (is_ascii(title[0])) title[0] = static_cast<char>(std::toupper(title[0]));
  return title;
}

}  // namespace

Strings scaffold_problem(const fs::path& model, const fs::path& folder) {
  if (!is_file(model / kManifest)) throw JudgeError(model.string() + " is missing from the kit");
  if (!is_free(folder)) {
    throw InputError(fmt::format("'{}' is taken, so nothing was written. Choose another name.",
                                 folder.string()));
  }
  make_output_folder(folder);
  Strings names;
  for (const fs::directory_entry& entry : fs::recursive_directory_iterator(model)) {
    const fs::path& file = entry.path();
    if (!is_file(file)) continue;
    const fs::path name = file.lexically_relative(model);
    write_file(folder / name, replace_all(read_file(file), "{{title}}", title_for(folder)));
    names.push_back(name);
  }
  std::sort(names.begin(), names.end());
  return names;
}

}  // namespace spar
