"""Count the words that lack a pattern, in exact integers and with no automaton. Cost: O(nm) sums.

Listing the words is hopeless even for an input of a few bytes, so this counts them by where the
pattern first ends. Append the pattern to a word that lacks it. The first occurrence then ends at
the very end, or `shift` letters early, where the pattern overlaps itself at that shift.
"""


def main() -> None:
    length, letters, pattern = int(input()), int(input()), input()
    shifts = [shift for shift in range(1, len(pattern)) if pattern.startswith(pattern[shift:])]
    lacking = [1]
    only_at_end = [0] * (length + 1)
    for n in range(1, length + 1):
        if n >= len(pattern):
            early = sum(only_at_end[n - shift] for shift in shifts)
            only_at_end[n] = lacking[n - len(pattern)] - early
        lacking.append(lacking[n - 1] * letters - only_at_end[n])
    print(lacking[length] % (10**9 + 7))


if __name__ == "__main__":
    main()
