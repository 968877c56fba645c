#include "diagnose/lines/stack.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <map>

namespace spar {

std::string Frame::short_name() const {
  std::string name;
  int depth = 0;
  for (const char c : std::string_view(function).substr(0, function.find('('))) {
    if (depth == 0 && contains(":. ", {&c, 1})) name.clear();
    if (depth == 0 && is_word(c)) name += c;
    depth += (c == '<' || c == '[') - (c == '>' || c == ']');
  }
  return name;
}

Place place_in(std::string_view line, const Source& source) {
  if (contains_any(line, {" /usr/", "\"/usr/", "(/usr/", "java.base/"}) ||
      line.starts_with("/usr/"))
    return {};
  const char* separator = source.language->syntax == Syntax::kPython ? "\", line " : ":";
  const auto place_of = [&](const std::string& file) {
    // A build's copy of "../lib/x.h" is somewhere in a folder "lib".
    const std::string ending = replace_all(file, "../", "") + separator;
    const std::size_t at = line.find(ending);
    Place place{file};
    if (at == std::string_view::npos || (at > 0 && is_word(line[at - 1]))) return place;
    std::from_chars(line.data() + at + ending.size(), line.data() + line.size(), place.line);
    return place.line <= split(text_of(source, file), '\n').size() ? place : Place();
  };
  if (Place place = place_of(source.name)) return place;
  for (const auto& [file, text] : source.local_files) {
    if (Place place = place_of(file)) return place;
  }
  return {};
}

Frame read_frame(std::string_view line, const Source& source) {
  std::string_view function = trim(line);
  if (source.language->syntax == Syntax::kPython) {
    function.remove_prefix(function.rfind(' ') + 1);
  } else {
    function = function.substr(0, function.rfind('('));
    if (function.starts_with("at ")) function.remove_prefix(3);
  }
  return {std::string(trim(function)), place_in(line, source)};
}

Place innermost_place(const Stack& stack) {
  const auto own = std::ranges::find_if(stack, [](const Frame& frame) { return !!frame.place; });
  return own != stack.end() ? own->place : Place();
}

std::optional<Frame> recursion_in(const Stack& stack, std::size_t times) {
  std::map<Place, std::size_t> counts;
  for (const Frame& frame : stack) {
    if (frame.place && ++counts[frame.place] == times) return frame;
  }
  return std::nullopt;
}

std::string describe_recursion(const Frame& call) {
  const std::string name = call.short_name();
  return fmt::format(
      "The recursion in {} is too deep, or never ends. Check that every call gets nearer to a "
      "case that returns.",
      name.empty() || name == "operator" ? "this function" : '`' + name + '`');
}

}  // namespace spar
