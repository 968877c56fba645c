// The definitions that kmp.hpp must agree with, written for clarity and not for speed.

#ifndef SPAR_TESTS_SOLUTIONS_NAIVE_HPP_
#define SPAR_TESTS_SOLUTIONS_NAIVE_HPP_

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace naive {

/// Every word over `alphabet` of at most `longest` letters, the empty one included.
inline std::vector<std::string> words(std::string_view alphabet, std::size_t longest) {
  std::vector<std::string> all{""};
  for (std::size_t i = 0; all[i].size() < longest; ++i) {
    for (const char letter : alphabet) all.push_back(all[i] + letter);
  }
  return all;
}

inline std::vector<std::size_t> find_all(std::string_view text, std::string_view pattern) {
  std::vector<std::size_t> positions;
  for (std::size_t i = 0; i <= text.size(); ++i) {
    if (text.substr(i).starts_with(pattern)) positions.push_back(i);
  }
  return positions;
}

inline std::vector<std::size_t> borders(std::string_view word) {
  std::vector<std::size_t> lengths;
  for (std::size_t shift = 1; shift < word.size(); ++shift) {
    if (word.starts_with(word.substr(shift))) lengths.push_back(word.size() - shift);
  }
  return lengths;
}

inline std::vector<std::size_t> prefix_function(std::string_view word) {
  std::vector<std::size_t> lps;
  for (std::size_t end = 1; end <= word.size(); ++end) {
    const auto lengths = borders(word.substr(0, end));
    lps.push_back(lengths.empty() ? 0 : lengths.front());
  }
  return lps;
}

/// For each i, the longest border of the first i letters, empty or not, that `allowed` accepts.
template <class Allowed>
std::vector<std::ptrdiff_t> fallbacks(std::string_view word, Allowed allowed) {
  std::vector<std::ptrdiff_t> next(word.size(), -1);
  for (std::size_t i = 0; i < word.size(); ++i) {
    for (std::size_t length = 0; length < i; ++length) {
      if (word.substr(0, i).ends_with(word.substr(0, length)) && allowed(word[length], word[i])) {
        next[i] = static_cast<std::ptrdiff_t>(length);
      }
    }
  }
  return next;
}

inline std::vector<std::ptrdiff_t> next_table(std::string_view word) {
  return fallbacks(word, [](char /*retried*/, char /*failed*/) { return true; });
}

inline std::vector<std::ptrdiff_t> optimized_next_table(std::string_view word) {
  return fallbacks(word, [](char retried, char failed) { return retried != failed; });
}

inline std::size_t period(std::string_view word) {
  for (std::size_t shift = 1; shift <= word.size(); ++shift) {
    if (word.starts_with(word.substr(shift))) return shift;
  }
  return 0;
}

inline std::size_t repeat_count(std::string_view word) {
  for (std::size_t count = word.size(); count > 0; --count) {
    std::string copies;
    for (std::size_t i = 0; i < count; ++i) copies += word.substr(0, word.size() / count);
    if (copies == word) return count;
  }
  return 0;
}

inline std::string shortest_double(const std::string& word) {
  for (std::size_t appended = 1; appended <= word.size(); ++appended) {
    std::string result = word + word.substr(word.size() - appended);
    if (find_all(result, word).size() >= 2) return result;
  }
  return "";
}

}  // namespace naive

#endif  // SPAR_TESTS_SOLUTIONS_NAIVE_HPP_
