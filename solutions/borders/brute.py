"""Every border, by comparing each prefix with the suffix of its length. Cost: O(n^2)."""


def main() -> None:
    word = input()
    borders = [length for length in range(len(word) - 1, 0, -1) if word.endswith(word[:length])]
    print(len(borders))
    print(" ".join(map(str, borders)))


if __name__ == "__main__":
    main()
