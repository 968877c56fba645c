"""Is a word a shorter word repeated? Write out each prefix and see. Cost: O(n^2) for each word."""


def is_repetition(word: str) -> bool:
    return any(word[:length] * (len(word) // length) == word for length in range(1, len(word)))


def main() -> None:
    for _ in range(int(input())):
        print("true" if is_repetition(input()) else "false")


if __name__ == "__main__":
    main()
