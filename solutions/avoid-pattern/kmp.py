"""Count the words that lack a pattern, with the KMP automaton.

Idea: all that a search remembers of a word is how much of the pattern it ends with. Words in
the same state have the same future, so count them together: add one letter at a time, move each
count along the automaton, and drop the words that reach a full match.
Cost: O(nmk) time and O(mk) memory, for words of n letters out of k and a pattern of m.
"""

MODULUS = 10**9 + 7


def build_automaton(pattern: str, letters: int) -> list[list[int]]:
    """step[state][letter] is the length matched after `letter`, with `state` matched before it."""
    step: list[list[int]] = []
    border = 0  # The longest border of pattern[:state].
    for state, character in enumerate(pattern):
        letter = ord(character) - ord("a")
        # A mismatch acts as it does at the border.
        row = step[border].copy() if state > 0 else [0] * letters
        border = row[letter]
        row[letter] = state + 1
        step.append(row)
    return step


def main() -> None:
    length, letters, pattern = int(input()), int(input()), input()
    step = build_automaton(pattern, letters)
    words = [1] + [0] * (len(pattern) - 1)  # The empty word is in state 0.
    for _ in range(length):
        longer = [0] * (len(pattern) + 1)
        for count, row in zip(words, step):
            for target in row:
                longer[target] += count
        words = [count % MODULUS for count in longer[:-1]]  # The last state is a full match.
    print(sum(words) % MODULUS)


if __name__ == "__main__":
    main()
