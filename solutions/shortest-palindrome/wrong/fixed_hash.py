"""Wrong answer: takes a prefix for a palindrome if its halves, read inwards, have the same hash.

The base is well known and the modulus has 30 bits, so different halves like that are easy to make.
"""

BASE = 31
MODULUS = 10**9 + 7


def prefix_hashes(word: str) -> list[int]:
    hashes = [0]
    for letter in word:
        hashes.append((hashes[-1] * BASE + ord(letter)) % MODULUS)
    return hashes


def longest_palindromic_prefix(word: str) -> int:
    forward, backward = prefix_hashes(word), prefix_hashes(word[::-1])
    for length in range(len(word), 1, -1):
        start, half = len(word) - length, length // 2
        second_half = backward[start + half] - backward[start] * pow(BASE, half, MODULUS)
        if forward[half] == second_half % MODULUS:  # The mistake.
            return length
    return 1


def main() -> None:
    word = input()
    print(word[longest_palindromic_prefix(word):][::-1] + word)


if __name__ == "__main__":
    main()
