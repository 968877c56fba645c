#include "support/text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <cmath>
#include <numeric>
#include <utility>

namespace spar {
namespace {

/// Removes the digits that `text` starts with, and returns them without leading zeros.
std::string_view take_number(std::string_view& text) {
  const std::string_view digits = text.substr(0, text.find_first_not_of("0123456789"));
  text.remove_prefix(digits.size());
  return digits.substr(std::min(digits.find_first_not_of('0'), digits.size()));
}

std::size_t edit_distance(std::string_view from, std::string_view to) {
  std::vector<std::size_t> row(to.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (const char letter : from) {
    std::size_t diagonal = row[0]++;
    for (std::size_t j = 1; j <= to.size(); ++j) {
      const std::size_t replaced = diagonal + (to_lower(letter) == to_lower(to[j - 1]) ? 0 : 1);
      diagonal = std::exchange(row[j], std::min({replaced, row[j] + 1, row[j - 1] + 1}));
    }
  }
  return row.back();
}

}  // namespace

bool contains_any(std::string_view text, const Strings& parts) {
  return std::any_of(parts.begin(), parts.end(),
                     [&](const std::string& part) { return contains(text, part); });
}

bool has_word(std::string_view text, std::string_view word) {
  for (auto at = text.find(word); at != std::string_view::npos; at = text.find(word, at + 1)) {
    const std::size_t end = at + word.size();
    if ((at == 0 || !is_word(text[at - 1])) && (end == text.size() || !is_word(text[end])))
      return true;
  }
  return false;
}

bool is_one_of(std::string_view word, const Strings& words) {
  return std::find(words.begin(), words.end(), word) != words.end();
}

std::string to_lower(std::string_view text) {
  std::string lowered(text);
  for (char& c : lowered) c = to_lower(c);
  return lowered;
}

std::string_view trim(std::string_view text) {
  while (!text.empty() && is_space(text.front())) text.remove_prefix(1);
  while (!text.empty() && is_space(text.back())) text.remove_suffix(1);
  return text;
}

std::vector<std::string_view> split(std::string_view text, char separator) {
  std::vector<std::string_view> parts;
  while (!text.empty()) {
    parts.push_back(text.substr(0, text.find(separator)));
    text.remove_prefix(std::min(parts.back().size() + 1, text.size()));
  }
  return parts;
}

Strings words_in(std::string_view text) {
  constexpr std::string_view kSpaces = " \t\n\v\f\r";
  Strings words;
  for (auto start = text.find_first_not_of(kSpaces); start != std::string_view::npos;) {
    const auto end = text.find_first_of(kSpaces, start);
    words.emplace_back(text.substr(start, end - start));
    start = text.find_first_not_of(kSpaces, end);
  }
  return words;
}

Strings shell_words(std::string_view command) {
  Strings words;
  bool is_in_word = false;
  char quote = 0;
  for (std::size_t at = 0; at < command.size(); ++at) {
    const char c = command[at];
    const bool was_in_word = std::exchange(is_in_word, quote != 0 || !is_space(c));
    if (!is_in_word) continue;
    if (!was_in_word) words.emplace_back();
    const char next = at + 1 < command.size() ? command[at + 1] : '\0';
    if (c == '\\' && next != 0 && (quote == 0 || (quote == '"' && contains("\"\\", {&next, 1})))) {
      words.back() += command[++at];
    } else if (quote == 0 ? c == '"' || c == '\'' : c == quote) {
      quote = quote == 0 ? c : '\0';
    } else {
      words.back() += c;
    }
  }
  return words;
}

std::string shell_word(const std::string& word) {
  const auto is_plain = [](char c) { return is_word(c) || contains("+,-./:=@", {&c, 1}); };
  if (std::all_of(word.begin(), word.end(), is_plain)) return word;
  return '\'' + replace_all(word, "'", R"('\'')") + '\'';
}

std::optional<double> number_in(std::string_view text) {
  if (text.starts_with('+')) text.remove_prefix(1);
  double number = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
  const bool is_whole = error == std::errc() && end == text.data() + text.size();
  return is_whole && !std::isnan(number) ? std::optional(number) : std::nullopt;
}

std::string join(const Strings& parts, std::string_view separator) {
  std::string joined;
  for (const std::string& part : parts) {
    if (&part != parts.data()) joined += separator;
    joined += part;
  }
  return joined;
}

std::string replace_all(std::string_view text, std::string_view from, std::string_view to) {
  std::string result;
  for (auto at = text.find(from); at != std::string_view::npos; at = text.find(from)) {
    result.append(text.substr(0, at)).append(to);
    text.remove_prefix(at + from.size());
  }
  return result.append(text);
}

std::string fill_placeholders(
    std::string_view text, std::string_view open, std::string_view close,
    const std::function<std::optional<std::string>(const std::string& name)>& lookup) {
  std::string result;
  for (std::size_t end = text.find(close); end != std::string_view::npos; end = text.find(close)) {
    const std::size_t start = text.substr(0, end).rfind(open);
    const auto value = start == std::string_view::npos
                           ? std::nullopt
                           : lookup(std::string(text.substr(0, end).substr(start + open.size())));
    result += text.substr(0, value ? start : end + close.size());
    result += value.value_or("");
    text.remove_prefix(end + close.size());
  }
  return result += text;
}

std::string html_text(std::string_view text) {
  std::string escaped;
  for (const char c : text) {
    escaped +=
        contains("<>&\"'", {&c, 1}) ? "&#" + std::to_string(int{c}) + ';' : std::string(1, c);
  }
  return escaped;
}

std::string count_of(std::size_t count, std::string_view noun) {
  return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

bool natural_less(std::string_view left, std::string_view right) {
  std::string_view a = left;
  std::string_view b = right;
  while (!a.empty() && !b.empty()) {
    if (is_digit(a[0]) && is_digit(b[0])) {
      const std::string_view x = take_number(a);
      const std::string_view y = take_number(b);
      if (x != y) return std::pair(x.size(), x) < std::pair(y.size(), y);
    } else if (a[0] != b[0]) {
      return a < b;
    } else {
      a.remove_prefix(1);
      b.remove_prefix(1);
    }
  }
  return a.empty() && b.empty() ? left < right : a.empty();
}

std::string did_you_mean(std::string_view typed, const Strings& names) {
  std::string hint;
  std::size_t best = typed.size() / 3 + 2;
  for (const std::string& name : names) {
    if (const std::size_t distance = edit_distance(typed, name); distance < best) {
      best = distance;
      hint = fmt::format(" Did you mean '{}'?", name);
    }
  }
  return hint;
}

}  // namespace spar
