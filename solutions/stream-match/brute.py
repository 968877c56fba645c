"""Count occurrences by trying each start. Cost: O(nm) time and O(n + m) memory."""


def main() -> None:
    pattern = input()
    text = input()
    print(sum(text.startswith(pattern, start) for start in range(len(text))))


if __name__ == "__main__":
    main()
