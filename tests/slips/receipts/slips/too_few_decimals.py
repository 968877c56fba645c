import sys

amounts = []
for line in sys.stdin:
    line = line.strip()
    if line:
        amounts.append(int(line))

total = sum(amounts)
largest = max(amounts)
mean = total / len(amounts)

print(total, end=" ")
print(largest, end=" ")
print("{:.2f}".format(mean))  # here
