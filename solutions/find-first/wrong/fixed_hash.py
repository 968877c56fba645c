"""Wrong answer: trusts a rolling hash with one well-known base and a modulus of 30 bits.

Two different words with the same hash take a moment to find, so a match has to be checked.
"""

BASE = 31
MODULUS = 10**9 + 7


def find_first(text: str, pattern: str) -> int:
    if not pattern:
        return 0
    wanted = 0
    for letter in pattern:
        wanted = (wanted * BASE + ord(letter)) % MODULUS

    width = len(pattern)
    leaving_weight = pow(BASE, width, MODULUS)
    window = 0
    for i, letter in enumerate(text):
        leaving = ord(text[i - width]) if i >= width else 0
        window = (window * BASE + ord(letter) - leaving * leaving_weight) % MODULUS
        if i + 1 >= width and window == wanted:  # The mistake.
            return i + 1 - width
    return -1


def main() -> None:
    text, pattern = input(), input()
    print(find_first(text, pattern))


if __name__ == "__main__":
    main()
