// Wrong answer: sets the links depth first, with a stack where it needs a queue.
// A link may lead into another branch, whose missing edges have not been filled in yet.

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

/// Sets each node's link, and the edges that it lacks. Returns the nodes in the order visited.
std::vector<State> complete(std::vector<Node>& trie) {
  std::vector<State> order;
  std::vector<State> waiting{0};
  while (!waiting.empty()) {
    const State state = waiting.back();  // The mistake.
    waiting.pop_back();
    order.push_back(state);
    Node& node = trie[state];
    for (std::size_t letter = 0; letter < kLetters; ++letter) {
      const State fallback = state == 0 ? 0 : trie[node.link].next[letter];
      if (node.next[letter] == 0) {
        node.next[letter] = fallback;
      } else {
        trie[node.next[letter]].link = fallback;
        waiting.push_back(node.next[letter]);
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
  }
  const std::vector<State> order = complete(trie);

  State state = 0;
  for (const char letter : text) {
    state = trie[state].next[letter - 'a'];
    ++trie[state].count;
  }
  for (std::size_t i = order.size() - 1; i > 0; --i) {
    trie[trie[order[i]].link].count += trie[order[i]].count;
  }
  for (const State end : ends) std::cout << trie[end].count << '\n';
}
