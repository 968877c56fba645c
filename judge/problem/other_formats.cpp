#include "problem/other_formats.hpp"

#include <algorithm>
#include <array>

#include "problem/own_format.hpp"
#include "problem/package/package.hpp"
#include "support/decode.hpp"
#include "support/error.hpp"
#include "support/files.hpp"
#include "support/settings.hpp"

namespace spar {
namespace {

/// Many programs have a config.yaml, so Hydro's is known by its keys.
bool has_hydros_keys(const fs::path& file) {
  const Strings keys{"type",       "time",     "memory",          "subtasks",
                     "cases",      "checker",  "checker_type",    "score",
                     "interactor", "filename", "user_extra_files"};
  try {
    return std::ranges::any_of(
        Setting::parse_yaml(read_text(file, Setting::kSizeLimit), file).members(),
        [&](const auto& member) { return is_one_of(member.first, keys); });
  } catch (const InputError&) {
    return true;  // Nothing shows that it is harmless.
  }
}

std::string unread(const std::string& format) { return format + ", which spar does not read"; }

struct Sign {
  const char* file;
  const char* format;
  bool (*confirms)(const fs::path& file) = nullptr;
};

constexpr std::array kSigns{
    Sign{"problem.xml", "a Polygon package"},
    Sign{"info.toml", "a Library Checker problem"},
    Sign{"task.yaml", "a CMS task"},
    Sign{"init.yml", "a DMOJ problem"},
    Sign{"config.yaml", "a Hydro problem", has_hydros_keys},
    Sign{"domjudge-problem.ini", "a DOMjudge archive with no problem.yaml"},
    Sign{"generators/generators.yaml", "a BAPCtools problem with no problem.yaml"},
    Sign{"generators.yaml", "a BAPCtools problem with no problem.yaml"},
};

std::optional<Marker> marker_in(const fs::path& folder) {
  if (is_file(folder / kManifest)) return std::nullopt;
  if (is_file(folder / kPackageManifest)) {
    // Hydro exports a problem.yaml too, with other keys than an ICPC package's.
    if (!is_folder(folder / "testdata") || is_folder(folder / "data")) return std::nullopt;
    const fs::path config = folder / "testdata/config.yaml";
    return Marker{is_file(config) ? config : folder / kPackageManifest, unread("a Hydro problem")};
  }
  for (const Sign& sign : kSigns) {
    const fs::path file = folder / sign.file;
    if (is_file(file) && (sign.confirms == nullptr || sign.confirms(file))) {
      return Marker{file, unread(sign.format)};
    }
  }
  return std::nullopt;
}

}  // namespace

std::optional<Marker> find_marker(const fs::path& folder, int depth) {
  if (auto marker = marker_in(folder); marker || depth == 0) return marker;
  for (const fs::path& inner : list_folder(folder)) {
    if (!is_folder(inner) || inner.filename() == "__MACOSX") continue;
    if (auto marker = find_marker(inner, depth - 1)) return marker;
    for (const char* manifest : {kManifest, kPackageManifest}) {
      if (is_file(inner / manifest))
        return Marker{inner / manifest, "a problem, whose own folder is the one to name"};
    }
  }
  return std::nullopt;
}

}  // namespace spar
