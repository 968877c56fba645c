"""Wrong: a run counts only when another follows it."""

word = input()
longest, start = 1, 0
for at in range(1, len(word)):
    if word[at] != word[start]:
        longest, start = max(longest, at - start), at
print(longest)
