import calendar

q = int(input())
out = []
for i in range(q):
    year, month, day, k = [int(x) for x in input().split()]
    while k > 0:
        last = calendar.mdays[month]
        if month == 2 and calendar.isleap(year):
            last += 1
        if day + k <= last:
            day += k
            break
        k -= last - day + 1
        if month < 12:
            month, day = month + 1, 1
        else:
            year, month, day = year + 1, 1, 0  # here
    out.append(f"{year} {month} {day}")
print("\n".join(out))
