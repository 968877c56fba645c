#include "toolchain/compile/diagnostics.hpp"

#include <algorithm>
#include <array>

#include "support/regex.hpp"
#include "support/unicode.hpp"

namespace spar {
namespace {

/// Each matches from the start of a line. One with no `text` is a step on the way to a later error.
std::optional<Regex::Groups> match_at_start(std::string_view rest) {
  static const std::array<Regex, 8> kForms{
      // Mono's compiler
      R"((?-s)^(?<file>.+?)\((?<line>\d+),(?<column>\d+)\): (?<kind>error|warning) (?<text>.*))",
      // rustc
      R"((?-s)^(?<kind>error|warning)(\[\w+\])?: (?<text>.*)\n *--> (?<file>.+):(?<line>\d+):(?<column>\d+))",
      // Python
      R"((?-s)^ *File \x22(?<file>.+)\x22, line (?<line>\d+)\n(( .*)?\n)*(?<text>\w+Error: .*))",
      // Node
      R"((?-s)^(?<file>.+):(?<line>\d+)\n.*\n(?<indent>[ \t]*).*\n+(?<text>\w+Error: .*))",
      // The way to an error in GCC and Clang
      R"((?-s)^(In file included| +) from (?<file>.+?):(?<line>\d+)[:,])",
      R"((?-s)^(?<file>.+?):(?<line>\d+):(?<column>\d+):(   | note: ))",
      // javac
      R"((?-s)^(?<file>.+?\.java):(?<line>\d+): (?<kind>error|warning): (?<text>.*)(\n.*\n(?<indent>[ \t]*)\^)?)",
      // GCC, Clang, kotlinc and Go
      R"((?-s)^(?<file>.+?):(?<line>\d+):((?<column>\d+):)? (fatal )?((?<kind>error|warning): )?(?<text>.*))"};
  for (const Regex& form : kForms) {
    if (auto groups = form.search(rest)) return groups;
  }
  return std::nullopt;
}

std::size_t number_from(const std::string& digits) {
  return static_cast<std::size_t>(std::clamp(number_in(digits).value_or(1), 1.0, 1e9));
}

/// GCC counts columns as a terminal shows them.
std::size_t character_at(std::size_t display_column, std::string_view line) {
  constexpr std::size_t kTabWidth = 8;
  std::size_t count = 1;
  std::size_t width = 0;
  for (const std::string_view character : characters_of(line)) {
    width += character == "\t" ? kTabWidth - width % kTabWidth : display_width(character);
    if (width >= display_column) break;
    ++count;
  }
  return count;
}

/// Nothing unless it is in one of the source's files.
std::optional<Diagnostic> place_of(Regex::Groups& groups, const Source& source) {
  const std::string file = fs::path(groups["file"]).lexically_normal();
  const auto local = source.local_files.find(file);
  if (file != source.name && local == source.local_files.end()) return std::nullopt;
  const auto lines = split(file == source.name ? source.text : local->second, '\n');
  Diagnostic place{file, number_from(groups["line"]), number_from(groups["column"])};
  if (groups.contains("indent")) place.column = groups["indent"].size() + 1;
  if (source.language->syntax == Syntax::kC && place.line <= lines.size())
    place.column = character_at(place.column, lines[place.line - 1]);
  return place;
}

/// For a failure that names no line, such as the linker's.
std::string gist_of(std::string_view message) {
  const auto lines = split(trim(message), '\n');
  const auto telling = std::ranges::find_if(lines, [](std::string_view line) {
    return contains_any(line, {"undefined reference", "error", "Error"});
  });
  if (lines.empty()) return "it does not compile";
  const std::string_view line = telling != lines.end() ? *telling : lines.back();
  const std::size_t start = line.find("undefined reference");
  return std::string(start == std::string_view::npos ? line : line.substr(start));
}

}  // namespace

std::vector<Diagnostic> diagnostics_in(std::string_view message, bool has_failed,
                                       const Source& source) {
  std::vector<Diagnostic> found;
  std::optional<Diagnostic> way;
  for (const std::string_view line : split(message, '\n')) {
    // GCC quotes the source after a bar, and that may look like anything.
    static const Regex kQuotation(R"(^ *\d* \|)");
    if (kQuotation.is_in(line)) continue;
    auto groups =
        match_at_start(message.substr(static_cast<std::size_t>(line.data() - message.data())));
    if (!groups) continue;
    std::optional<Diagnostic> place = place_of(*groups, source);
    if (!groups->contains("text")) {
      if (place) way = place;
      continue;
    }
    if (!place) place = std::exchange(way, std::nullopt);
    if (!place) continue;
    place->is_error = has_failed && (*groups)["kind"] != "warning";
    place->message = (*groups)["text"];
    found.push_back(std::move(*place));
  }
  if (has_failed && std::ranges::none_of(found, &Diagnostic::is_error))
    found.push_back({.file = source.name, .message = gist_of(message)});
  return found;
}

}  // namespace spar
