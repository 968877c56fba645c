"""How often each prefix occurs, by matching from each start as far as it goes. Cost: O(n^2)."""


def main() -> None:
    word = input()
    counts = [0] * len(word)
    for start in range(len(word)):
        for i in range(len(word) - start):
            if word[start + i] != word[i]:
                break
            counts[i] += 1
    print(*counts)


if __name__ == "__main__":
    main()
