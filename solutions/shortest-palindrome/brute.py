"""The shortest palindrome, by mirroring more and more of the end. Cost: O(n^2)."""


def main() -> None:
    word = input()
    candidates = (word[::-1][:added] + word for added in range(len(word)))
    print(next(result for result in candidates if result == result[::-1]))


if __name__ == "__main__":
    main()
