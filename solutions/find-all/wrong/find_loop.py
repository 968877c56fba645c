"""Too slow: calls str.find again after each match.

Even where one call is linear, each reads the whole pattern, and there may be n matches: O(nm).
"""


def main() -> None:
    text, pattern = input(), input()
    positions = []
    at = text.find(pattern)
    while at != -1:
        positions.append(at)
        at = text.find(pattern, at + 1)
    print(len(positions))
    print(*positions)


if __name__ == "__main__":
    main()
