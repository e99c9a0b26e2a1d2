// A right solution: scanf, long doubles, a doubled ring, and a DP that pushes
// forwards from the top.
#include <cmath>
#include <cstdio>

const int N = 2001;
const double INF = 1e18;
long double x[N], y[N];
double cost[1000][1000][2];
int from[1000][1000][2], order[1000];

double dist(int a, int b) {
  double dx = x[a] - x[b];
  double dy = y[a] - y[b];
  return std::sqrt(dx * dx + dy * dy);
}

void relax(int l, int r, int side, double value, int before) {
  if (value < cost[l][r][side]) cost[l][r][side] = value, from[l][r][side] = before;
}

int main() {
  int n, top = 0;
  long double highest = -1e18;
  scanf("%d", &n);
  for (int i = 1; i <= n; i++) {
    scanf("%Lf %Lf", &x[i], &y[i]);
    x[i + n] = x[i], y[i + n] = y[i];
    if (y[i] > highest) highest = y[i], top = i;
  }
  for (int l = 0; l < n; l++)
    for (int r = 0; r < n; r++) cost[l][r][0] = cost[l][r][1] = INF;
  cost[0][0][0] = 0;
  for (int l = 0; l < n; l++)
    for (int r = 0; l + r < n - 1; r++)
      for (int side = 0; side < 2; side++) {
        int here = side == 0 ? top + l : top + n - r;
        relax(l + 1, r, 0, cost[l][r][side] + dist(here, top + l + 1), side);
        relax(l, r + 1, 1, cost[l][r][side] + dist(here, top + n - r - 1), side);
      }
  double best = 1e18;
  int l = 0, side = 0;
  for (int i = 0; i < n; i++)
    for (int s = 0; s < 2; s++)
      if (cost[i][n - 1 - i][s] < best) best = cost[i][n - 1 - i][s], l = i, side = s;
  for (int i = n - 1, r = n - 1 - l; i >= 0; i--) {
    order[i] = side == 0 ? top + l : top + n - r;
    int before = from[l][r][side];
    if (side == 0) l--; else r--;
    side = before;
  }
  for (int i = 0; i < n; i++) printf("%d ", order[i] > n ? order[i] - n : order[i]);
}
