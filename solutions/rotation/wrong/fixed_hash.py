"""Wrong answer: trusts a rolling hash with one well-known base and a modulus of 30 bits.

Two different words can have the same hash, so a match has to be checked.
"""

BASE = 31
MODULUS = 10**9 + 7


def hash_of(word: str) -> int:
    value = 0
    for letter in word:
        value = (value * BASE + ord(letter)) % MODULUS
    return value


def least_shift(word: str, target: str) -> int:
    value, wanted = hash_of(word), hash_of(target)
    leaving_weight = pow(BASE, len(word), MODULUS)
    for shift, moved in enumerate(word):
        if value == wanted:  # The mistake.
            return shift
        value = (value * BASE + ord(moved) * (1 - leaving_weight)) % MODULUS
    return -1


def main() -> None:
    word, target = input(), input()
    print(least_shift(word, target))


if __name__ == "__main__":
    main()
