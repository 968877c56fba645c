#include "diagnose/shrink/shrink_text.hpp"

#include <algorithm>
#include <numeric>
#include <unordered_map>

#include "diagnose/shrink/lists.hpp"
#include "support/text.hpp"

namespace spar {
namespace {

/// Up to this many of anything, each is worth a try by itself.
constexpr std::size_t kFew = 64;

constexpr bool is_lower(char c) { return c >= 'a' && c <= 'z'; }
constexpr char other_case(char c) { return is_letter(c) ? static_cast<char>(c ^ 32) : c; }

/// Lower-case letters read best, then the rest by their codes.
constexpr bool is_plainer(char left, char right) {
  return is_lower(left) != is_lower(right) ? is_lower(left) : left < right;
}

bool is_simpler(const std::string& left, const std::string& right) {
  if (left.size() != right.size()) return left.size() < right.size();
  return std::lexicographical_compare(left.begin(), left.end(), right.begin(), right.end(),
                                      is_plainer);
}

/// The characters that can be renamed, each once, in the order in which they appear.
std::string letters_of(std::string_view text) {
  std::string letters;
  for (const char c : text) {
    if (c != '\n' && !is_digit(c) && letters.find(c) == std::string::npos) letters += c;
  }
  return letters;
}

std::string renamed(std::string text, char from, char to) {
  std::replace(text.begin(), text.end(), from, to);
  return text;
}

std::string swapped(std::string text, char one, char other) {
  for (char& c : text) {
    if (c == one || c == other) c = c == one ? other : one;
  }
  return text;
}

class TextShrinker {
 public:
  TextShrinker(std::string text, const std::function<Probe(const std::string&)>& probe)
      : best_(std::move(text)), probe_(probe) {}

  std::string run() {
    for (std::string before; before != best_;) {
      before = best_;
      thin_each(lists_of_lines);
      if (best_.size() > kFew) flatten_lines();
      for (std::size_t line = 0; line < std::min(line_count(), kFew); ++line) {
        thin_each([line](std::string_view text) { return lists_in_line(text, line); });
      }
      rename_letters();
      lower_numbers();
      if (before == best_) change_single_letters();
      if (before == best_) drop_pairs();
    }
    return std::move(best_);
  }

 private:
  Probe offer(std::string text) {
    if (!is_simpler(text, best_)) return Probe::kPasses;
    const auto [known, is_new] = tried_.emplace(std::hash<std::string>()(text), Probe::kPasses);
    if (!is_new) return known->second;
    const Probe result = probe_(text);
    if (result == Probe::kFails) best_ = std::move(text);
    if (result == Probe::kInvalid) known->second = result;
    return result;
  }

  bool accepts(std::string text) { return offer(std::move(text)) == Probe::kFails; }

  std::size_t line_count() const { return split(best_, '\n').size(); }

  /// A list holds places in the text, so the lists are found anew after each change.
  void thin_each(const std::function<std::vector<List>(std::string_view)>& find) {
    std::vector<List> lists = find(best_);
    for (std::size_t index = 0; index < lists.size(); ++index) {
      if (thin(lists[index])) lists = find(best_);
    }
  }

  /// Removes halves, then quarters, and so on down to single things.
  bool thin(const List& list) {
    const std::string whole = best_;
    std::vector<std::size_t> kept(list.size());
    std::iota(kept.begin(), kept.end(), 0);
    std::size_t invalid_in_a_row = 0;
    const auto drop = [&](std::size_t first, std::size_t end) {
      std::vector<std::size_t> rest = kept;
      rest.erase(rest.begin() + static_cast<long>(first), rest.begin() + static_cast<long>(end));
      const std::string text = list.keeping(whole, rest);
      Probe result = offer(text);
      // The things may be a permutation, or a tree's edges, that now skips a number.
      if (result == Probe::kInvalid && list.count) {
        result = offer(renumbered(text, text.find('\n', list.count->start)));
      }
      invalid_in_a_row = result == Probe::kInvalid ? invalid_in_a_row + 1 : 0;
      if (result == Probe::kFails) kept = std::move(rest);
      return result == Probe::kFails;
    };

    // Checking a long text is slow, so a guess that looks wrong is soon given up.
    const std::size_t most_invalid = whole.size() > kFew * kFew ? 4 : 4 * kFew;
    bool is_promising = true;
    for (std::size_t size = kept.size() + 1; size > 1 && invalid_in_a_row < most_invalid;) {
      size = std::max<std::size_t>(std::min(size + 1, kept.size() + 1) / 2, 1);
      // Where a fault needs sheer size no part will go, and trying them all takes too long.
      const bool is_few = kept.size() <= (is_promising ? kFew * size : std::max(kFew, 4 * size));
      const std::size_t before = kept.size();
      std::size_t misses = 0;
      for (std::size_t end = kept.size(); end > 0 && (is_few || misses < 2);) {
        const std::size_t first = end - std::min(end, size);
        misses += drop(first, end) ? 0 : 1;
        end = first;
      }
      while (!is_few && size <= kept.size() && drop(0, size)) continue;
      is_promising = kept.size() < before;
    }
    return kept.size() < list.size();
  }

  /// A long line of one letter or one number is the easiest to shrink, and to show.
  void flatten_lines() {
    for (const char plain : {'a', 'A'}) {
      std::string flat = best_;
      std::replace_if(flat.begin(), flat.end(), is_letter, plain);
      accepts(std::move(flat));
    }
    for (std::size_t line = 0; line < std::min<std::size_t>(line_count(), 8); ++line) {
      const std::string_view content = split(best_, '\n')[line];
      const std::size_t count = numbers_in(content, 0, content.size()).size();
      if (count <= 4) continue;
      accepts(std::string(best_).replace(static_cast<std::size_t>(content.data() - best_.data()),
                                         content.size(), join(Strings(count, "1"), " ")));
    }
  }

  void rename_letters() {
    for (const char from : letters_of(best_)) {
      for (const char to : "abcAB" + letters_of(best_).substr(0, 2)) {
        if (from == to) continue;
        const std::string both_cases =
            renamed(renamed(best_, from, to), other_case(from), other_case(to));
        if (accepts(renamed(best_, from, to)) || accepts(swapped(best_, from, to)) ||
            accepts(both_cases)) {
          break;
        }
        if (best_.size() > kFew && to == 'b') break;
      }
    }
  }

  void lower_numbers() {
    accepts(renumbered(best_, best_.find('\n')));
    for (std::size_t index = 0; index < numbers_in(best_, 0, kFew).size(); ++index) {
      lower(index, true);
      lower(index, false);
    }
  }

  /// Finds the least value for a number, by strides and then by halving. Its equals may go with it.
  void lower(std::size_t index, bool with_equals) {
    const std::string whole = best_;
    std::vector<Number> numbers = numbers_in(whole, 0, kFew);
    if (index >= numbers.size()) return;
    const Number own = numbers[index];
    std::erase_if(numbers, [&](const Number& number) {
      return number.value != own.value || (!with_equals && number.start != own.start);
    });
    std::reverse(numbers.begin(), numbers.end());  // So that a change moves none still to come.
    const auto fails_at = [&](std::uint64_t value) {
      std::string text = whole;
      for (const Number& number : numbers) {
        text.replace(number.start, number.end - number.start, std::to_string(value));
      }
      return accepts(std::move(text));
    };

    std::uint64_t least = 0;
    std::uint64_t enough = own.value;
    for (std::uint64_t stride = 0; stride < enough; stride = stride < 3 ? stride + 1 : 4 * stride) {
      if (fails_at(stride))
        enough = stride;
      else
        least = stride + 1;
      if (stride > enough / 4 && stride >= 3) break;
    }
    // One step down tells that the value is already least, which it often is.
    if (least >= enough || !fails_at(--enough)) return;
    while (least < enough) {
      const std::uint64_t middle = std::midpoint(least, enough);
      if (fails_at(middle))
        enough = middle;
      else
        least = middle + 1;
    }
  }

  void change_single_letters() {
    std::string plain = letters_of(best_);
    std::sort(plain.begin(), plain.end(), is_plainer);
    for (std::size_t at = 0; at < best_.size() && best_.size() <= kFew; ++at) {
      if (best_[at] == '\n' || is_digit(best_[at])) continue;
      for (const char letter : 'a' + plain.substr(0, 2)) {
        accepts(std::string(best_).replace(at, 1, 1, letter));
      }
    }
  }

  /// A text and its pattern often have to lose a letter together.
  void drop_pairs() {
    constexpr std::size_t kLongest = 24;
    for (std::size_t second = 1; second < best_.size() && best_.size() <= kLongest; ++second) {
      for (std::size_t first = 0; first < second; ++first) {
        if (accepts(std::string(best_).erase(second, 1).erase(first, 1))) return;
      }
    }
  }

  std::string best_;
  const std::function<Probe(const std::string&)>& probe_;
  std::unordered_map<std::size_t, Probe> tried_;
};

}  // namespace

std::string shrink_text(std::string text, const std::function<Probe(const std::string&)>& probe) {
  return TextShrinker(std::move(text), probe).run();
}

}  // namespace spar
