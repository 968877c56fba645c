"""Count a rectangle's occurrences in a grid, with the Baker-Bird algorithm.

Idea: search each row of the grid for all of the pattern's rows at once, in a trie with fallbacks.
The state at a cell says which pattern row, if any, ends there. That turns the pattern into a word
of states, one for each of its rows, and KMP finds that word down each column.
Cost: O(N + M) time and memory, for a grid of N cells and a pattern of M.
"""

import sys


class Automaton:
    """A trie whose root is 0. A node's link is its longest proper suffix that is in the trie."""

    def __init__(self, words: list[str]) -> None:
        self.children: list[dict[str, int]] = [{}]
        self.ends = [self.add(word) for word in words]  # Equal words end at the same node.
        self.link = [0] * len(self.children)
        order = list(self.children[0].values())
        for state in order:  # It grows as it is read, so shallow nodes come first.
            for letter, child in self.children[state].items():
                self.link[child] = self.step(self.link[state], letter)
                order.append(child)

    def add(self, word: str) -> int:
        state = 0
        for letter in word:
            if letter not in self.children[state]:
                self.children[state][letter] = len(self.children)
                self.children.append({})
            state = self.children[state][letter]
        return state

    def step(self, state: int, letter: str) -> int:
        while state > 0 and letter not in self.children[state]:
            state = self.link[state]
        return self.children[state].get(letter, 0)


def prefix_function(word: list[int]) -> list[int]:
    """lps[i] is the length of the longest proper prefix of word[:i + 1] that is also its suffix."""
    lps = [0] * len(word)
    length = 0
    for i in range(1, len(word)):
        while length > 0 and word[i] != word[length]:
            length = lps[length - 1]
        if word[i] == word[length]:
            length += 1
        lps[i] = length
    return lps


def main() -> None:
    lines = sys.stdin.read().split()
    height = int(lines[0])
    grid, automaton = lines[1:height + 1], Automaton(lines[height + 2:])
    names = automaton.ends
    lps = prefix_function(names)
    states = [0] * height  # Every row's search moves on by one column at a time.
    count = 0
    for column in range(len(grid[0])):
        length = 0
        for row in range(height):
            state = states[row] = automaton.step(states[row], grid[row][column])
            while length > 0 and state != names[length]:
                length = lps[length - 1]
            if state == names[length]:
                length += 1
            if length == len(names):
                count += 1
                length = lps[-1]  # The next occurrence may overlap this one.
    print(count)


if __name__ == "__main__":
    main()
