n = int(input())
cards = input().split()  # here

thrown = []
keep = False
while len(cards) > 0:
    card = cards.pop(0)  # here
    if keep:
        cards.append(card)
        keep = False
    else:
        thrown.append(card)
        keep = True

answer = " ".join(thrown)
print(answer)
