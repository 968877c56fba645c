#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace spar {

using Strings = std::vector<std::string>;

constexpr bool is_space(char c) { return c == ' ' || (c >= '\t' && c <= '\r'); }
constexpr bool is_digit(char c) { return c >= '0' && c <= '9'; }
constexpr bool is_ascii(char c) { return static_cast<unsigned char>(c) < 0x80; }
constexpr char to_lower(char c) { return c >= 'A' && c <= 'Z' ? static_cast<char>(c + 32) : c; }
constexpr bool is_letter(char c) { return to_lower(c) >= 'a' && to_lower(c) <= 'z'; }

/// Whether `c` can be part of a name in a program. All that is not ASCII can.
constexpr bool is_word(char c) { return !is_ascii(c) || is_letter(c) || is_digit(c) || c == '_'; }

constexpr bool contains(std::string_view text, std::string_view part) {
  return text.find(part) != std::string_view::npos;
}

bool contains_any(std::string_view text, const Strings& parts);
/// Whether `word` stands in `text` by itself, and not as part of a longer name or number.
bool has_word(std::string_view text, std::string_view word);
bool is_one_of(std::string_view word, const Strings& words);

std::string to_lower(std::string_view text);
std::string_view trim(std::string_view text);

/// The parts between separators. A separator at the very end starts no further part.
std::vector<std::string_view> split(std::string_view text, char separator);

/// The parts between spaces and line ends.
Strings words_in(std::string_view text);

/// The words of a command. Quotes and backslashes work as in a shell, and nothing is expanded.
Strings shell_words(std::string_view command);

/// A word as a shell must be given it.
std::string shell_word(const std::string& word);

/// The number that all of `text` spells, in decimal. Infinity is one, and NaN is not.
std::optional<double> number_in(std::string_view text);

/// A list that ends in null, as exec takes it. It points into `strings`.
inline std::vector<char*> c_strings(const Strings& strings) {
  std::vector<char*> pointers;
  for (const std::string& string : strings) pointers.push_back(const_cast<char*>(string.c_str()));
  pointers.push_back(nullptr);
  return pointers;
}

std::string join(const Strings& parts, std::string_view separator);
std::string replace_all(std::string_view text, std::string_view from, std::string_view to);

/// Replaces each NAME between `open` and `close` for which `lookup` has a value. Values are not
/// searched in turn.
std::string fill_placeholders(
    std::string_view text, std::string_view open, std::string_view close,
    const std::function<std::optional<std::string>(const std::string& name)>& lookup);

/// A text as it must be written in a web page, between tags or in a quoted attribute.
std::string html_text(std::string_view text);

/// "1 case", "2 cases".
std::string count_of(std::size_t count, std::string_view noun);

/// Orders runs of digits by their value, so that "2" comes before "10".
bool natural_less(std::string_view left, std::string_view right);

/// " Did you mean 'NAME'?" for the name closest to `typed`, or nothing if none is close.
std::string did_you_mean(std::string_view typed, const Strings& names);

}  // namespace spar
