"""Censor a text by doing just what the statement says. Cost: up to n / m searches."""


def main() -> None:
    text = input()
    pattern = input()
    while pattern in text:
        text = text.replace(pattern, "", 1)
    print(text)


if __name__ == "__main__":
    main()
