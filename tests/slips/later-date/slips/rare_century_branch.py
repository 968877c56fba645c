import sys


def february(year):
    if year % 400 == 0:
        return 29
    elif year % 100 == 0:
        return 29  # here
    elif year % 4 == 0:
        return 29
    return 28


def month_length(year, month):
    if month == 2:
        return february(year)
    return 30 if month in (4, 6, 9, 11) else 31


q = int(sys.stdin.readline())
for _ in range(q):
    y, m, d, k = map(int, sys.stdin.readline().split())
    d += k
    while d > month_length(y, m):
        d -= month_length(y, m)
        m += 1
        if m == 13:
            y, m = y + 1, 1
    print(y, m, d)
