from datetime import date, timedelta


def later(year, month, day, k):
    result = date(year, month, day) + timedelta(days=k)
    return result.year, result.month, result.day


q = int(input("Number of dates: "))  # here
answers = []
for _ in range(q):
    year, month, day, k = map(int, input().split())
    answers.append("%d %d %d" % later(year, month, day, k))

for line in answers:
    print(line)
