#include "cli/terminal/markdown.hpp"

#include <algorithm>
#include <map>

#include "support/text.hpp"
#include "support/unicode.hpp"

namespace spar::cli {
namespace {

/// What the braces at the start of `tex` hold, if that has no more braces or commands.
std::optional<std::string_view> plain_group(std::string_view tex) {
  const std::size_t end = tex.find_first_of("{}\\", 1);
  if (!tex.starts_with('{') || end == std::string_view::npos || tex[end] != '}')
    return std::nullopt;
  return tex.substr(1, end - 1);
}

/// These two take what they translate off `tex`, which starts after the \ or the ^.
std::string take_command(std::string_view& tex) {
  static const std::map<std::string_view, const char*> kSymbols{
      {"le", "≤"},     {"leq", "≤"},    {"ge", "≥"},    {"geq", "≥"},   {"ne", "≠"},
      {"neq", "≠"},    {"lt", "<"},     {"gt", ">"},    {"cdot", "·"},  {"times", "×"},
      {"pm", "±"},     {"dots", "…"},   {"ldots", "…"}, {"cdots", "…"}, {"in", "∈"},
      {"to", "→"},     {"sum", "∑"},    {"infty", "∞"}, {"oplus", "⊕"}, {"pi", "π"},
      {"lfloor", "⌊"}, {"rfloor", "⌋"}, {"lceil", "⌈"}, {"rceil", "⌉"}, {"bmod", "mod"},
      {"log", "log"},  {"min", "min"},  {"max", "max"}, {"left", ""},   {"right", ""},
      {",", " "},      {" ", " "},      {"%", "%"},     {"{", "{"},     {"}", "}"}};
  const auto letters = std::find_if_not(tex.begin(), tex.end(), is_letter) - tex.begin();
  const std::string_view name =
      tex.substr(0, std::max<std::size_t>(static_cast<std::size_t>(letters), 1));
  tex.remove_prefix(name.size());
  if (const auto symbol = kSymbols.find(name); symbol != kSymbols.end()) return symbol->second;
  const auto group = plain_group(tex);
  if (!group || !(name.starts_with("text") || name.starts_with("math")))
    return '\\' + std::string(name);
  tex.remove_prefix(group->size() + 2);
  return std::string(*group);
}

std::string take_power(std::string_view& tex) {
  const auto group = plain_group(tex);
  const std::string_view power = group.value_or(tex.substr(0, 1));
  if (power.empty() || !std::all_of(power.begin(), power.end(), is_digit)) return "^";
  tex.remove_prefix(power.size() + (group ? 2 : 0));
  return superscript(power);
}

}  // namespace

std::string plain_maths(std::string_view tex) {
  std::string text;
  while (!tex.empty()) {
    const char first = tex.front();
    tex.remove_prefix(1);
    text += first == '\\'  ? take_command(tex)
            : first == '^' ? take_power(tex)
                           : std::string(1, first);
  }
  return text;
}

}  // namespace spar::cli
