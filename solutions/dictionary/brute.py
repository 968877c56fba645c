"""Count the occurrences of many patterns, by trying each at each position. Cost: O(nM)."""


def main() -> None:
    text = input()
    for _ in range(int(input())):
        pattern = input()
        print(sum(text.startswith(pattern, start) for start in range(len(text))))


if __name__ == "__main__":
    main()
