def count_places(text, word):
    found = 0
    for i in range(len(text)):
        if text[i:].startswith(word):  # here
            found += 1
    return found


def main():
    text = input().strip().lower()
    word = input().strip().lower()
    print(count_places(text, word))


if __name__ == "__main__":
    main()
