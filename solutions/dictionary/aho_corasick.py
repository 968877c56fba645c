"""Count the occurrences of many patterns, with Aho-Corasick.

Idea: put the patterns in a trie, and link each node to its longest proper suffix in the trie.
Read the text once and count the visits to each node. Wherever a node's word ends, so does its
link's, so pass the counts along the links afterwards, deepest nodes first.
Cost: O(n + 26 M) time and memory, for a text of n letters and patterns of M letters in all.
"""

import sys
from array import array

LETTERS = 26
A = ord("a")

Trie = list[dict[int, int]]  # Each node's children by letter. The root is 0.


def add_pattern(trie: Trie, pattern: bytes) -> int:
    """Returns the node at which `pattern` ends. Equal patterns get the same one."""
    state = 0
    for letter in pattern:
        if letter not in trie[state]:
            trie[state][letter] = len(trie)
            trie.append({})
        state = trie[state][letter]
    return state


def main() -> None:
    text, _, *patterns = sys.stdin.buffer.read().split()
    trie: Trie = [{}]
    ends = [add_pattern(trie, pattern) for pattern in patterns]

    # A row of edges for each node. One flat array is far kinder to the cache than many lists.
    step = array("i", [0]) * (LETTERS * len(trie))
    link = [0] * len(trie)
    order = [0]
    for state in order:  # It grows as it is read, so shallow nodes come first.
        row, fallback = LETTERS * state, LETTERS * link[state]
        step[row:row + LETTERS] = step[fallback:fallback + LETTERS]
        for letter, child in trie[state].items():
            link[child] = step[row + letter - A]
            step[row + letter - A] = child
            order.append(child)

    counts = [0] * len(trie)
    state = 0
    for letter in text:
        state = step[LETTERS * state + letter - A]
        counts[state] += 1
    for state in reversed(order[1:]):
        counts[link[state]] += counts[state]
    print("\n".join(str(counts[end]) for end in ends))


if __name__ == "__main__":
    main()
