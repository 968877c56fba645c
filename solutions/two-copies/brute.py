"""Two copies, by trying each start for the second, earliest first. Cost: O(n^2)."""


def main() -> None:
    word = input()
    candidates = (word[:start] + word for start in range(1, len(word) + 1))
    print(next(result for result in candidates if result.startswith(word)))


if __name__ == "__main__":
    main()
