"""The least left shift, by making each rotation in turn. Cost: O(n^2)."""


def main() -> None:
    word, target = input(), input()
    shifts = (shift for shift in range(len(word)) if word[shift:] + word[:shift] == target)
    print(next(shifts, -1))


if __name__ == "__main__":
    main()
