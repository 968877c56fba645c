#include "shape/infer/lines.hpp"

#include <algorithm>
#include <charconv>

#include "support/text.hpp"

namespace spar::shape {

Lines::Lines(std::string_view text) {
  // The lines point into the tokens, so those must never move.
  std::size_t count = 0;
  for (std::size_t at = 0; at < text.size(); ++at) {
    count += !is_space(text[at]) && (at == 0 || is_space(text[at - 1])) ? 1 : 0;
  }
  tokens_.reserve(count);

  std::size_t number = 0;
  for (const std::string_view line : split(text, '\n')) {
    const std::size_t first = tokens_.size();
    for (std::string_view rest = trim(line); !rest.empty();) {
      tokens_.emplace_back(rest.begin(), std::ranges::find_if(rest, is_space));
      rest = trim(rest.substr(tokens_.back().size()));
    }
    ++number;
    if (tokens_.size() == first) continue;
    const std::size_t previous = lines_.empty() ? 0 : lines_.back().number;
    lines_.push_back({line, std::span(tokens_).subspan(first), number, number > previous + 1});
  }
  for (std::size_t end = lines_.size(); end > 0; --end) {
    Line& line = lines_[end - 1];
    const bool goes_on = end < lines_.size() && lines_[end].tokens.size() == line.tokens.size();
    line.end_of_run = goes_on ? lines_[end].end_of_run : end;
  }
}

Integer plain_integer(std::string_view token) {
  Integer value = 0;
  const auto [end, error] = std::from_chars(token.begin(), token.end(), value);
  const bool is_padded = (token.size() > 1 && token[0] == '0') || token.starts_with("-0");
  return error == std::errc() && end == token.end() && !is_padded ? value : kMissing;
}

bool looks_numeric(std::string_view token) {
  if (token.starts_with('-')) token.remove_prefix(1);
  return !token.empty() && is_digit(token.front()) && is_digit(token.back()) &&
         std::ranges::count_if(token, std::not_fn(is_digit)) == (contains(token, ".") ? 1 : 0);
}

}  // namespace spar::shape
