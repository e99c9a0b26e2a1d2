// A right solution: a hand-written reader, exact integers, vectors, and a
// memoised recursion on the arc that is left.
#include <algorithm>
#include <cmath>
#include <cstdio>
#include <vector>

struct Point { long long x, y; short id; };
std::vector<Point> p;
std::vector<double> memo;
int n;

long long readNumber() {
  int c = getchar();
  while (c != '-' && (c < '0' || c > '9')) c = getchar();
  bool negative = c == '-';
  if (negative) c = getchar();
  int whole = 0;
  for (; c >= '0' && c <= '9'; c = getchar()) whole = whole * 10 + c - '0';
  if (c != '.') return whole;
  int fraction = 0;
  for (int digit = 0; digit < 9; digit++) fraction = fraction * 10 + getchar() - '0';
  long long units = whole * 1000000000LL + fraction;
  return negative ? -units : units;
}

double gap(int a, int b) {
  long long dx = p[a].x - p[b].x;
  long long dy = p[a].y - p[b].y;
  double square = 1.0 * dx * dx + 1.0 * dy * dy;
  return std::sqrt(square) * 1e-9;
}

double rest(int low, int high, bool atHigh);

double viaLow(int here, int low, int high) { return gap(here, low) + rest(low + 1, high, false); }
double viaHigh(int here, int low, int high) { return gap(here, high) + rest(low, high - 1, true); }

double rest(int low, int high, bool atHigh) {
  if (low > high) return 0;
  int cell = (low * n + high) * 2 + atHigh;
  if (memo[cell] >= 0) return memo[cell];
  int here = atHigh ? high + 1 : low - 1;
  double best = 1e9;
  best = std::min(best, viaLow(here, low, high));
  best = std::min(best, viaHigh(here, low, high));
  return memo[cell] = best;
}

int main() {
  n = readNumber();
  p.resize(n);
  int top = 0;
  for (int i = 0; i < n; i++) {
    p[i].x = readNumber();
    p[i].y = readNumber();
    p[i].id = i + 1;
    if (p[i].y > p[top].y) top = i;
  }
  std::rotate(p.begin(), p.begin() + top, p.end());
  memo.assign(n * n * 2, -1);
  int here = 0, low = 1, high = n - 1;
  printf("%d", p[here].id);
  while (low <= high) {
    double lead = viaHigh(here, low, high) - viaLow(here, low, high);
    here = lead > 0.0 ? low++ : high--;
    printf(" %d", p[here].id);
  }
}
