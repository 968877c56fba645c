// Knuth-Morris-Pratt search, and what its table says about a word. C++17, no dependencies.
//
// Idea: a border of a word is a shorter prefix that is also a suffix. When a partial match cannot
// go on, only its borders can still grow into a match. So fall back to the longest of them and
// never read the text twice. An element adds at most one to the match and a fallback takes at
// least one away, so n elements cost at most 2n comparisons.
//
//   kmp::find_all("aaaa", "aa")             {0, 1, 2}
//   kmp::prefix_function("ababac")          {0, 0, 1, 2, 3, 0}
//   kmp::period(std::vector{7, 8, 7, 8, 7}) 2
//
// Preconditions, for everything here:
// - A sequence is anything with begin and end whose elements can be copied. A literal, array or
//   pointer of characters is a C string and ends before its first NUL. A pointer is not null.
// - `equal`, which is == unless given, is an equivalence: ignoring case works, wildcards do not.
//   It is called as equal(element being read, element of the pattern).
//
// If kmp/vector.hpp lies beside this file, a search for a string of char with the usual == goes
// through it. That gives the same results in the same O(n + m), many times faster.
//
// Positions count from 0. In costs, n is the length of the word or text and m that of the pattern.

#ifndef SPAR_SOLUTIONS_KMP_HPP_
#define SPAR_SOLUTIONS_KMP_HPP_

#include <cstddef>
#include <functional>
#include <iterator>
#include <optional>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

#if defined(__GNUC__) && __has_include("kmp/vector.hpp")
#include "kmp/vector.hpp"
#endif

namespace kmp {

// The algorithm

namespace detail {

/// The one step of the algorithm, shared by the table and the search. Given that the last `length`
/// elements read are a proper prefix of `pattern`, returns the longest prefix after `element`.
template <class Pattern, class Element, class Equal>
std::size_t extend(const Pattern& pattern, const std::vector<std::size_t>& lps, std::size_t length,
                   const Element& element, Equal& equal) {
  while (!equal(element, pattern[length])) {
    if (length == 0) return 0;
    length = lps[length - 1];
  }
  return length + 1;
}

/// Builds the prefix function by searching for `word` in itself, from its second element on.
template <class Word, class Equal>
std::vector<std::size_t> build_table(const Word& word, Equal& equal) {
  std::vector<std::size_t> lps(word.size());
  for (std::size_t i = 1; i < word.size(); ++i) {
    lps[i] = extend(word, lps, lps[i - 1], word[i], equal);
  }
  return lps;
}

// These two let the code below take any kind of sequence. They are defined at the end of the file.

template <class Sequence>
decltype(auto) elements(const Sequence& sequence);

template <class Sequence>
auto copy_of(const Sequence& sequence);

}  // namespace detail

// Tables

/// lps[i] is the length of the longest border of word[0..i]. An empty word has an empty table.
/// Cost: at most 2n comparisons, O(n) memory.
template <class Word, class Equal = std::equal_to<>>
std::vector<std::size_t> prefix_function(const Word& word, Equal equal = {}) {
  return detail::build_table(detail::copy_of(word), equal);
}

/// next[i] is the position to compare after a mismatch at i: lps[i - 1], or -1 at i = 0, which
/// means "move on in the text". It has n entries. Cost: at most 2n comparisons, O(n) memory.
template <class Word, class Equal = std::equal_to<>>
std::vector<std::ptrdiff_t> next_table(const Word& word, Equal equal = {}) {
  const std::vector<std::size_t> lps = kmp::prefix_function(word, equal);
  std::vector<std::ptrdiff_t> next(lps.size(), -1);
  for (std::size_t i = 1; i < lps.size(); ++i) next[i] = static_cast<std::ptrdiff_t>(lps[i - 1]);
  return next;
}

/// The next table without fallbacks to an element equal to word[i], which would only fail again.
/// Textbooks also call it nextval. Cost: at most 3n comparisons, O(n) memory.
template <class Word, class Equal = std::equal_to<>>
std::vector<std::ptrdiff_t> optimized_next_table(const Word& word, Equal equal = {}) {
  const auto letters = detail::copy_of(word);
  std::vector<std::ptrdiff_t> next = kmp::next_table(letters, equal);
  for (std::size_t i = 1; i < next.size(); ++i) {
    const auto fallback = static_cast<std::size_t>(next[i]);
    if (equal(letters[i], letters[fallback])) next[i] = next[fallback];
  }
  return next;
}

// Searching

/// Searches a text that arrives one element at a time. It keeps a copy of the pattern and none of
/// the text, so its memory is O(m). An empty pattern matches before and after every element.
///
///   kmp::Matcher matcher("needle");
///   for (char c; std::cin.get(c);) {
///     if (matcher.feed(c)) std::cout << matcher.match_position() << '\n';
///   }
template <class T, class Equal = std::equal_to<>>
class Matcher {
 public:
  /// Cost: at most 2m comparisons.
  template <class Pattern>
  explicit Matcher(const Pattern& pattern, Equal equal = {}) : equal_(std::move(equal)) {
    const auto& all = detail::elements(pattern);
    pattern_.assign(std::begin(all), std::end(all));
    lps_ = detail::build_table(pattern_, equal_);
  }

  /// Reads the next element of the text and returns matched().
  /// Cost: at most m comparisons for one call, and 2n for the first n calls together.
  template <class Element = T>
  bool feed(const Element& element) {
    ++consumed_;
    if (pattern_.empty()) return true;
    if (matched()) length_ = lps_.back();  // The next occurrence may overlap this one.
    length_ = detail::extend(std::as_const(pattern_), lps_, length_, element, equal_);
    return matched();
  }

  /// Whether the text so far ends with the pattern. This and the members below cost O(1).
  bool matched() const { return length_ == pattern_.size(); }

  /// The length of the longest prefix of the pattern that the text so far ends with.
  std::size_t match_length() const { return length_; }

  /// Where that prefix starts in the text: the position of an occurrence when matched().
  std::size_t match_position() const { return consumed_ - length_; }

  /// The length of the text so far.
  std::size_t consumed() const { return consumed_; }

  /// Starts on a new text with the same pattern.
  void reset() { length_ = consumed_ = 0; }

 private:
  Equal equal_;
  std::vector<T> pattern_;
  std::vector<std::size_t> lps_;
  std::size_t length_ = 0;
  std::size_t consumed_ = 0;
};

namespace detail {

/// Calls `visit` with the position of each occurrence for as long as it returns true. T is the type
/// of the pattern's elements.
template <class T, class Text, class Pattern, class Equal, class Visit>
void scan(const Text& text, const Pattern& pattern, Equal equal, Visit& visit) {
  Matcher<T, Equal> matcher(pattern, std::move(equal));
  if (matcher.matched() && !visit(matcher.match_position())) return;
  for (const auto& element : detail::elements(text)) {
    if (matcher.feed(element) && !visit(matcher.match_position())) return;
  }
}

/// Does what `scan` does, through kmp/vector.hpp where it can. Defined at the end of the file.
template <class Text, class Pattern, class Equal, class Visit>
void search(const Text& text, const Pattern& pattern, Equal equal, Visit visit);

}  // namespace detail

/// The position of the first occurrence, if there is one. An empty pattern occurs at 0.
/// Cost: at most 2(n + m) comparisons, O(m) memory. A stream is read no further than the match.
template <class Text, class Pattern, class Equal = std::equal_to<>>
std::optional<std::size_t> find_first(const Text& text, const Pattern& pattern, Equal equal = {}) {
  std::optional<std::size_t> first;
  detail::search(text, pattern, std::move(equal), [&](std::size_t position) {
    first = position;
    return false;
  });
  return first;
}

/// The positions of all occurrences in rising order, overlapping ones included. An empty pattern
/// occurs at 0, 1, ..., n. Cost: at most 2(n + m) comparisons, O(m) memory besides the result.
template <class Text, class Pattern, class Equal = std::equal_to<>>
std::vector<std::size_t> find_all(const Text& text, const Pattern& pattern, Equal equal = {}) {
  std::vector<std::size_t> positions;
  detail::search(text, pattern, std::move(equal), [&](std::size_t position) {
    positions.push_back(position);
    return true;
  });
  return positions;
}

/// The number of positions that find_all gives. Cost: at most 2(n + m) comparisons, O(m) memory.
template <class Text, class Pattern, class Equal = std::equal_to<>>
std::size_t count(const Text& text, const Pattern& pattern, Equal equal = {}) {
  std::size_t total = 0;
  detail::search(text, pattern, std::move(equal), [&](std::size_t, std::size_t found = 1) {
    total += found;
    return true;
  });
  return total;
}

// Borders and periods

/// The lengths of all non-empty borders, longest first: {3, 1} for "ababa".
/// Cost: at most 2n comparisons, O(n) memory.
template <class Word, class Equal = std::equal_to<>>
std::vector<std::size_t> borders(const Word& word, Equal equal = {}) {
  const std::vector<std::size_t> lps = kmp::prefix_function(word, equal);
  std::vector<std::size_t> lengths;
  if (lps.empty()) return lengths;
  // Every shorter border is also a border of the longest one.
  for (std::size_t length = lps.back(); length > 0; length = lps[length - 1]) {
    lengths.push_back(length);
  }
  return lengths;
}

/// The least p > 0 such that word[i] equals word[i + p] wherever both exist: 2 for "ababa". It
/// need not divide n. An empty word gives 0. Cost: at most 2n comparisons, O(n) memory.
template <class Word, class Equal = std::equal_to<>>
std::size_t period(const Word& word, Equal equal = {}) {
  const std::vector<std::size_t> lps = kmp::prefix_function(word, equal);
  return lps.empty() ? 0 : lps.size() - lps.back();
}

/// The greatest k such that the word is some word written k times: 3 for "ababab", 1 for "ababa".
/// An empty word gives 0. Cost: at most 2n comparisons, O(n) memory.
template <class Word, class Equal = std::equal_to<>>
std::size_t repeat_count(const Word& word, Equal equal = {}) {
  const std::vector<std::size_t> lps = kmp::prefix_function(word, equal);
  if (lps.empty()) return 0;
  // Any period up to n / 2 is a multiple of the least, so no other can divide n if it does not.
  const std::size_t least_period = lps.size() - lps.back();
  return lps.size() % least_period == 0 ? lps.size() / least_period : 1;
}

/// Whether the word is a shorter word written two or more times. An empty word is not.
/// Cost: at most 2n comparisons, O(n) memory.
template <class Word, class Equal = std::equal_to<>>
bool is_repetition(const Word& word, Equal equal = {}) {
  return kmp::repeat_count(word, equal) >= 2;
}

/// The shortest extension of the word in which it occurs twice: "ababa" for "aba". Strings give a
/// std::basic_string and other sequences a std::vector. An empty word has nothing to append and
/// stays empty. Cost: at most 2n comparisons, O(n) memory.
template <class Word, class Equal = std::equal_to<>>
auto shortest_double(const Word& word, Equal equal = {}) {
  auto result = detail::copy_of(word);
  const std::size_t size = result.size();
  // The second copy starts one period in, so it sticks out by one period.
  const std::size_t shift = kmp::period(result, equal);
  result.reserve(size + shift);
  for (std::size_t i = size - shift; i < size; ++i) result.push_back(result[i]);
  return result;
}

// Kinds of sequence
//
// The algorithm is complete above. What follows only tells strings from other sequences.

namespace detail {

template <class T>
constexpr bool kIsCharacter =
#ifdef __cpp_char8_t
    std::is_same_v<T, char8_t> ||
#endif
    std::is_same_v<T, char> || std::is_same_v<T, wchar_t> || std::is_same_v<T, char16_t> ||
    std::is_same_v<T, char32_t>;

/// Returns a C string as a view without its NUL, and any other sequence as it is.
template <class Sequence>
decltype(auto) elements(const Sequence& sequence) {
  using Pointee = std::remove_cv_t<std::remove_pointer_t<std::decay_t<Sequence>>>;
  if constexpr (std::is_pointer_v<Sequence>) {
    static_assert(kIsCharacter<Pointee>, "only a pointer to characters has a known end");
    return std::basic_string_view<Pointee>(sequence);
  } else if constexpr (std::is_array_v<Sequence> && kIsCharacter<Pointee>) {
    const std::basic_string_view<Pointee> whole(sequence, std::size(sequence));
    return whole.substr(0, whole.find(Pointee{}));
  } else {
    return (sequence);
  }
}

template <class Sequence>
using ElementOf = typename std::iterator_traits<decltype(std::begin(
    elements(std::declval<const Sequence&>())))>::value_type;

/// Copies a string of any kind into a std::basic_string, and anything else into a std::vector.
template <class Sequence>
auto copy_of(const Sequence& sequence) {
  using Element = ElementOf<Sequence>;
  const auto& all = elements(sequence);
  if constexpr (kIsCharacter<Element>) {
    using Copy =
        std::conditional_t<std::is_convertible_v<decltype(all), std::basic_string_view<Element>>,
                           std::basic_string<Element>, std::vector<Element>>;
    return Copy(std::begin(all), std::end(all));
  } else {
    return std::vector<Element>(std::begin(all), std::end(all));
  }
}

template <class Sequence>
constexpr bool kIsString =
    std::is_convertible_v<decltype(elements(std::declval<const Sequence&>())), std::string_view>;

template <class Text, class Pattern, class Equal, class Visit>
void search(const Text& text, const Pattern& pattern, Equal equal, Visit visit) {
#ifdef SPAR_SOLUTIONS_KMP_VECTOR_HPP_
  if constexpr (kIsString<Text> && kIsString<Pattern> && std::is_same_v<Equal, std::equal_to<>>) {
    const auto table = [&] { return kmp::prefix_function(pattern); };
    if (vector::search(elements(text), elements(pattern), table, visit)) return;
  }
#endif
  detail::scan<ElementOf<Pattern>>(text, pattern, std::move(equal), visit);
}

}  // namespace detail

template <class Pattern, class Equal = std::equal_to<>>
Matcher(const Pattern&, Equal = {}) -> Matcher<detail::ElementOf<Pattern>, Equal>;

}  // namespace kmp

#endif  // SPAR_SOLUTIONS_KMP_HPP_
