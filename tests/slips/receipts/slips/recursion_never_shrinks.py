import sys

sys.setrecursionlimit(20000)


def summarise(a, lo, hi):
    if lo == hi:
        return a[lo], a[lo]
    mid = (lo + hi) // 2
    left_sum, left_max = summarise(a, lo, mid)
    right_sum, right_max = summarise(a, mid, hi)  # here
    return left_sum + right_sum, max(left_max, right_max)


values = list(map(int, sys.stdin.read().split()))
total, largest = summarise(values, 0, len(values) - 1)
print(total, largest, "%.6f" % (total / len(values)))
