"""Find the first occurrence by trying each position. Cost: O(nm)."""


def main() -> None:
    text, pattern = input(), input()
    positions = [i for i in range(len(text) + 1) if text[i:i + len(pattern)] == pattern]
    print(positions[0] if positions else -1)


if __name__ == "__main__":
    main()
