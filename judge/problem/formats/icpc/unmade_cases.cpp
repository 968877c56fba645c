// BAPCtools' generators.yaml lists a package's cases, which are often not kept in git.

#include <algorithm>
#include <set>

#include "problem/formats/icpc/parts.hpp"
#include "problem/formats/loaders.hpp"
#include "support/error.hpp"
#include "support/fs/files.hpp"

namespace spar::package {
namespace {

/// How many cases a `count` asks for: it is a number, a list, or a range such as 3..=7.
std::size_t repetitions(const Setting& count) {
  if (count.is_list()) return count.items().size();
  const std::string text = count.text();
  const std::size_t dots = text.find("..=");
  if (dots == std::string::npos) return count.integer(0, 1000);
  const double span =
      number_in(text.substr(dots + 3)).value_or(0) - number_in(text.substr(0, dots)).value_or(0);
  return static_cast<std::size_t>(std::clamp(span + 1, 1.0, 1000.0));
}

/// Adds a name for each case. `entry` is a command, a case with its settings, or a group.
void find_listed(const std::string& name, const Setting& entry, Strings& names) {
  if (!entry.is_map()) {
    names.push_back(name);
  } else if (const auto data = entry.find("data")) {
    for (const Setting& part : data->is_list() ? data->items() : std::vector{*data}) {
      for (const auto& [inner_name, inner] : part.members()) find_listed(inner_name, inner, names);
    }
  } else if (entry.find("generate") || entry.find("copy") || entry.find("in")) {
    names.insert(names.end(), entry.find("count") ? repetitions(entry["count"]) : 1, name);
  }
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

std::size_t unmade_in(const Setting& data, const fs::path& folder) {
  Strings listed;
  std::set<fs::path> stored;
  for (const char* name : {"sample", "secret"}) {
    if (!data.find(name)) continue;
    find_listed(name, data[name], listed);
    find_stored(folder / name, stored);
  }
  // BAPCtools may put a number before a name, and another after it.
  const auto is_absent = [&](const std::string& name) {
    return std::ranges::none_of(
        stored, [&](const fs::path& one) { return contains(one.filename().string(), name); });
  };
  return std::max(listed.size() - std::min(listed.size(), stored.size()),
                  static_cast<std::size_t>(std::ranges::count_if(listed, is_absent)));
}

}  // namespace

void count_unmade_cases(const fs::path& folder, bool cases_only, Problem& problem) {
  fs::path list = folder / "generators/generators.yaml";
  if (!is_file(list)) list = folder / "generators.yaml";
  std::size_t& unmade = problem.cases.missing_secrets;
  try {
    const auto data = load_yaml(list, problem).find("data");
    if (data) unmade = unmade_in(*data, folder / "data");
  } catch (const InputError& error) {
    if (!cases_only) refuse_partial_problem(error.what());
    problem.cases.ignored_file = list.filename();
  }
  if (unmade == 0 || cases_only) return;
  refuse_partial_problem(list.string() + " lists " + count_of(unmade, "case") +
                         " that BAPCtools has not made yet. Run `bt generate` in that problem");
}

}  // namespace spar::package
