// Wrong answer: names the pattern's rows by their numbers, so equal rows get different names.
// A node of the trie keeps only the last of them, and the others are never found.

#include <array>
#include <cstddef>
#include <cstdint>
#include <iostream>
#include <queue>
#include <string>
#include <utility>
#include <vector>

#include "../../kmp.hpp"

constexpr std::size_t kLetters = 26;

using State = std::uint32_t;  // A node of the trie. The root is 0, which is nobody's child.
using Trie = std::vector<std::array<State, kLetters>>;

std::vector<std::string> read_rows() {
  std::size_t height = 0;
  std::cin >> height;
  std::vector<std::string> rows(height);
  for (std::string& row : rows) std::cin >> row;
  return rows;
}

/// Returns the node at which `row` ends. Equal rows get the same one.
State add_row(Trie& next, const std::string& row) {
  State state = 0;
  for (const char letter : row) {
    if (next[state][letter - 'a'] == 0) {
      next[state][letter - 'a'] = static_cast<State>(next.size());
      next.emplace_back();
    }
    state = next[state][letter - 'a'];
  }
  return state;
}

/// Gives each node the edges that it lacks, from its link: its longest proper suffix in the trie.
void complete(Trie& next) {
  std::queue<std::pair<State, State>> waiting;  // Nodes and their links, shallow ones first.
  for (waiting.emplace(0, 0); !waiting.empty(); waiting.pop()) {
    const auto [state, link] = waiting.front();
    for (std::size_t letter = 0; letter < kLetters; ++letter) {
      const State fallback = state == 0 ? 0 : next[link][letter];
      if (next[state][letter] == 0) {
        next[state][letter] = fallback;
      } else {
        waiting.emplace(next[state][letter], fallback);
      }
    }
  }
}

int main() {
  std::ios::sync_with_stdio(false);
  const std::vector<std::string> grid = read_rows();
  Trie next(1);
  std::vector<State> ends;
  for (const std::string& row : read_rows()) ends.push_back(add_row(next, row));
  std::vector<std::size_t> name_at(next.size());
  std::vector<std::size_t> names;
  for (const State end : ends) {
    names.push_back(names.size() + 1);  // The mistake.
    name_at[end] = names.back();
  }
  complete(next);

  kmp::Matcher matcher(names);
  std::vector<State> states(grid.size());  // Every row's search moves on by one column at a time.
  std::size_t count = 0;
  for (std::size_t column = 0; column < grid[0].size(); ++column) {
    matcher.reset();
    for (std::size_t row = 0; row < grid.size(); ++row) {
      states[row] = next[states[row]][grid[row][column] - 'a'];
      if (matcher.feed(name_at[states[row]])) ++count;
    }
  }
  std::cout << count << '\n';
}
