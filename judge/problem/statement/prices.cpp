#include "problem/statement/statement.hpp"

#include <algorithm>

namespace spar {
namespace {

/// The length of what must stay as it is at the start of `rest`: code, an escape, or a formula.
/// Zero for a dollar sign that begins a price.
std::size_t length_to_keep(std::string_view rest) {
  const char first = rest.front();
  if (first == '\\') return 2;
  if (rest.starts_with("\n\n    ")) return std::max<std::size_t>(rest.find("\n\n", 2), 1);
  if (first != '`' && first != '$') return 1;

  const std::string_view fence = rest.substr(0, rest.find_first_not_of(first));
  // A search that is bounded keeps the whole linear.
  const std::string_view near = rest.substr(0, fence.size() == 3 ? rest.size() : 2000);
  const std::size_t close = near.find(fence, fence.size());
  const bool may_be_price = fence == "$" && rest.size() > 1 && is_digit(rest[1]);
  if (close == std::string_view::npos || (first == '$' && contains(near.substr(0, close), "\n\n")))
    return may_be_price ? 0 : fence.size();
  // As in "$5 and $10", the next sign begins something, and does not end a formula.
  const char after = close + 1 < rest.size() ? rest[close + 1] : ' ';
  const bool next_one_opens =
      is_digit(after) || (is_space(rest[close - 1]) && (is_letter(after) || after == '\\'));
  return may_be_price && next_one_opens ? 0 : close + fence.size();
}

}  // namespace

std::string with_prices_escaped(std::string_view markdown) {
  std::string text;
  while (!markdown.empty()) {
    const std::size_t length = std::min(length_to_keep(markdown), markdown.size());
    text += length == 0 ? "\\$" : markdown.substr(0, length);
    markdown.remove_prefix(std::max<std::size_t>(length, 1));
  }
  return text;
}

}  // namespace spar
