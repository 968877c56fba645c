"""Find every occurrence by trying each position. Cost: O(nm)."""


def main() -> None:
    text, pattern = input(), input()
    positions = [i for i in range(len(text)) if text[i:i + len(pattern)] == pattern]
    print(len(positions))
    print(*positions)


if __name__ == "__main__":
    main()
