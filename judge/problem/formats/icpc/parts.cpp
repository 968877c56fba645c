#include "problem/formats/icpc/parts.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "support/error.hpp"
#include "support/fs/files.hpp"

namespace spar::package {

bool may_be_in_name(char c) { return (is_word(c) && is_ascii(c)) || c == '.' || c == '-'; }

bool has_legal_name(const fs::path& entry) {
  const std::string name = entry.filename();
  return std::all_of(name.begin(), name.end(), may_be_in_name) && !name.starts_with('-');
}

std::vector<fs::path> entries_of(const fs::path& folder) {
  if (!is_folder(folder)) return {};
  std::vector<fs::path> entries = list_folder(folder);
  std::erase_if(entries, [](const fs::path& entry) {
    const std::string name = entry.filename();
    return !has_legal_name(entry) || is_one_of(name, {"__MACOSX", "__pycache__"}) ||
           is_one_of(entry.extension().string(), {".disabled", ".template"});
  });
  std::sort(entries.begin(), entries.end());
  return entries;
}

Comparison comparison_for(const Strings& arguments, const std::string& origin) {
  Comparison comparison{.ignores_case = true, .knows_infinity = false};
  std::optional<double> absolute;
  std::optional<double> relative;
  for (auto word = arguments.begin(); word != arguments.end(); ++word) {
    const std::string& flag = *word;
    if (flag == "case_sensitive") {
      comparison.ignores_case = false;
      continue;
    }
    if (flag == "space_change_sensitive") {
      comparison.spacing = Comparison::Spacing::kBytes;
      continue;
    }
    const bool sets_absolute = is_one_of(flag, {"float_tolerance", "float_absolute_tolerance"});
    const bool sets_relative = is_one_of(flag, {"float_tolerance", "float_relative_tolerance"});
    const auto refuse = [&](const char* complaint) {
      throw InputError(fmt::format("{}: the validator flag '{}' {}", origin, flag, complaint));
    };
    if (!sets_absolute && !sets_relative) refuse("is none of the default validator's");
    if ((sets_absolute && absolute) || (sets_relative && relative)) refuse("repeats a tolerance");
    const double value = number_in(++word == arguments.end() ? "" : *word).value_or(-1);
    if (value < 0 || std::isinf(value)) refuse("needs a number of 0 or more");
    if (sets_absolute) absolute = value;
    if (sets_relative) relative = value;
  }
  if (absolute || relative) comparison.tolerance = {absolute.value_or(0), relative.value_or(0)};
  return comparison;
}

}  // namespace spar::package
