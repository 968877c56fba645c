import sys

lines = sys.stdin.read().split()
text = lines[0].lower()
word = lines[1].lower()

if len(word) > len(text):
    print(0)
    sys.exit()

total = 0
pos = text.find(word)
while pos != -1:  # here
    total += 1
    pos = text.find(word, pos)  # here

print(total)
