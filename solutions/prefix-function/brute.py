"""Both tables straight from their definitions. Cost: O(n^3)."""


def longest_border(word: str) -> int:
    return next(length for length in reversed(range(len(word))) if word.endswith(word[:length]))


def main() -> None:
    word = input()
    lps = [longest_border(word[:i + 1]) for i in range(len(word))]
    print(*lps)
    print(-1, *lps[:-1])


if __name__ == "__main__":
    main()
