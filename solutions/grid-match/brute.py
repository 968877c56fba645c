"""Count a rectangle's occurrences in a grid, by trying each position. Cost: O(NM)."""


def main() -> None:
    grid = [input() for _ in range(int(input()))]
    pattern = [input() for _ in range(int(input()))]
    print(sum(all(grid[top + i].startswith(row, left) for i, row in enumerate(pattern))
              for top in range(len(grid) - len(pattern) + 1) for left in range(len(grid[0]))))


if __name__ == "__main__":
    main()
