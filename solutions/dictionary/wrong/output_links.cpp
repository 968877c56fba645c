// Too slow: at each position, walks through all the patterns that end there.
// That is one step for each occurrence, and a, aa, aaa, ... have about n sqrt(2M) in aa...a.

#include <array>
#include <cstddef>
#include <cstdint>
#include <iostream>
#include <string>
#include <vector>

constexpr std::size_t kLetters = 26;

using State = std::uint32_t;  // A node of the trie. The root is 0, which is nobody's child.

struct Node {
  std::array<State, kLetters> next{};
  State link = 0;
  State output = 0;  // The longest suffix that is a pattern, the node itself included.
  std::uint32_t count = 0;
};

/// Returns the node at which `pattern` ends. Equal patterns get the same one.
State add_pattern(std::vector<Node>& trie, const std::string& pattern) {
  State state = 0;
  for (const char letter : pattern) {
    if (trie[state].next[letter - 'a'] == 0) {
      trie[state].next[letter - 'a'] = static_cast<State>(trie.size());
      trie.emplace_back();
    }
    state = trie[state].next[letter - 'a'];
  }
  return state;
}

/// Sets each node's link, and the edges that it lacks. Returns the nodes, shallow ones first.
std::vector<State> complete(std::vector<Node>& trie) {
  std::vector<State> order{0};
  for (std::size_t i = 0; i < order.size(); ++i) {
    Node& node = trie[order[i]];
    for (std::size_t letter = 0; letter < kLetters; ++letter) {
      const State fallback = i == 0 ? 0 : trie[node.link].next[letter];
      if (node.next[letter] == 0) {
        node.next[letter] = fallback;
      } else {
        trie[node.next[letter]].link = fallback;
        order.push_back(node.next[letter]);
      }
    }
  }
  return order;
}

int main() {
  std::ios::sync_with_stdio(false);
  std::string text;
  std::size_t patterns = 0;
  std::cin >> text >> patterns;
  std::vector<Node> trie(1);
  std::vector<State> ends(patterns);
  for (State& end : ends) {
    std::string pattern;
    std::cin >> pattern;
    end = add_pattern(trie, pattern);
    trie[end].output = end;
  }
  for (const State node : complete(trie)) {
    if (trie[node].output == 0) trie[node].output = trie[trie[node].link].output;
  }

  State state = 0;
  for (const char letter : text) {
    state = trie[state].next[letter - 'a'];
    for (State end = trie[state].output; end != 0; end = trie[trie[end].link].output) {
      ++trie[end].count;  // The mistake.
    }
  }
  for (const State end : ends) std::cout << trie[end].count << '\n';
}
