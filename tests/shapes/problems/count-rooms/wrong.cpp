#include <iostream>
#include <string>
#include <utility>
#include <vector>
using namespace std;

int main() {
  int h, w;
  cin >> h >> w;
  vector<string> grid(h);
  for (string& row : grid) cin >> row;
  const int dr[] = {0, 0, 1, -1}, dc[] = {1, -1, 0, 0};
  int rooms = 0;
  for (int i = 0; i < h; i++) {
    for (int j = 0; j < w; j++) {
      if (grid[i][j] != '.') continue;
      rooms++;
      vector<pair<int, int>> todo = {{i, j}};
      while (!todo.empty()) {
        auto [r, c] = todo.back();
        todo.pop_back();
        if (r < 0 || r >= h || c < 0 || c >= w || grid[r][c] != '.') continue;
        grid[r][c] = '#';
        for (int d = 0; d < 3; d++) todo.push_back({r + dr[d], c + dc[d]});
      }
    }
  }
  cout << rooms << "\n";
}
