// BAPCtools' generators.yaml lists a package's cases, which are often not kept in git.

#include <algorithm>
#include <set>

#include "problem/package/package.hpp"
#include "problem/package/parts.hpp"
#include "support/files.hpp"

namespace spar {
namespace package {
namespace {

/// How many cases a `count` asks for: it is a number, a list, or a range such as 3..=7.
std::size_t repetitions(const Setting& count) {
  if (count.is_list()) return count.items().size();
  const std::string text = count.text();
  const std::size_t dots = text.find("..=");
  if (dots == std::string::npos) return count.integer(0, 1'000'000);
  const double span =
      number_in(text.substr(dots + 3)).value_or(0) - number_in(text.substr(0, dots)).value_or(0);
  return static_cast<std::size_t>(std::clamp(span + 1, 1.0, 1e6));
}

/// `entry` is a command, a case with its settings, or a group.
std::size_t listed_in(const Setting& entry) {
  if (!entry.is_map()) return 1;
  const auto data = entry.find("data");
  if (!data) {
    if (!entry.find("generate") && !entry.find("copy") && !entry.find("in")) return 0;
    return entry.find("count") ? repetitions(entry["count"]) : 1;
  }
  std::size_t total = 0;
  for (const Setting& part : data->is_list() ? data->items() : std::vector{*data}) {
    for (const auto& [name, inner] : part.members()) total += listed_in(inner);
  }
  return total;
}

/// A case that `include` repeats is a link, and is found once.
void find_stored(const fs::path& folder, std::set<fs::path>& cases) {
  for (const fs::path& entry : entries_of(folder)) {
    if (is_folder(entry) && !fs::is_symlink(entry)) find_stored(entry, cases);
    if (!is_file(entry)) continue;
    fs::path name = fs::canonical(entry);
    if (name.extension() == ".statement") name.replace_extension();
    if (is_one_of(name.extension().string(), {".in", ".interaction"})) {
      cases.insert(name.replace_extension());
    }
  }
}

}  // namespace
}  // namespace package

std::size_t count_unmade_cases(const fs::path& folder) {
  using namespace package;
  const auto data = load_yaml(folder / kGeneratorsManifest, {}).find("data");
  std::size_t listed = 0;
  std::set<fs::path> stored;
  for (const char* name : {"sample", "secret"}) {
    const auto group = data ? data->find(name) : std::nullopt;
    if (!group) continue;
    listed += listed_in(*group);
    find_stored(folder / "data" / name, stored);
  }
  return listed - std::min(listed, stored.size());
}

}  // namespace spar
