// Count a rectangle's occurrences in a grid, with the Baker-Bird algorithm.
//
// Idea: run one automaton for all of the pattern's rows along each row of the grid. The state at a
// cell says which pattern row, if any, ends there. That turns the pattern into a word of states,
// one for each of its rows, and KMP finds that word down each column.
// Cost: O(N + 26 M) time and memory, for a grid of N cells and a pattern of M.

#include <array>
#include <cstddef>
#include <cstdint>
#include <iostream>
#include <queue>
#include <string>
#include <utility>
#include <vector>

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

/// lps[i] is the length of the longest proper prefix of word[0..i] that is also its suffix.
std::vector<std::size_t> prefix_function(const std::vector<State>& word) {
  std::vector<std::size_t> lps(word.size());
  std::size_t length = 0;
  for (std::size_t i = 1; i < word.size(); ++i) {
    while (length > 0 && word[i] != word[length]) length = lps[length - 1];
    if (word[i] == word[length]) ++length;
    lps[i] = length;
  }
  return lps;
}

int main() {
  std::ios::sync_with_stdio(false);
  const std::vector<std::string> grid = read_rows();
  Trie next(1);
  std::vector<State> names;
  for (const std::string& row : read_rows()) names.push_back(add_row(next, row));
  complete(next);

  const std::vector<std::size_t> lps = prefix_function(names);
  std::vector<State> states(grid.size());  // Every row's search moves on by one column at a time.
  std::size_t count = 0;
  for (std::size_t column = 0; column < grid[0].size(); ++column) {
    std::size_t length = 0;
    for (std::size_t row = 0; row < grid.size(); ++row) {
      states[row] = next[states[row]][grid[row][column] - 'a'];
      while (length > 0 && states[row] != names[length]) length = lps[length - 1];
      if (states[row] == names[length]) ++length;
      if (length == names.size()) {
        ++count;
        length = lps[length - 1];  // The next occurrence may overlap this one.
      }
    }
  }
  std::cout << count << '\n';
}
