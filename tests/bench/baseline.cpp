// What a strong contestant would write for a folder: the interval DP with
// rolling rows and a byte of traceback a cell, in a loop that vectorises.
// Usage: baseline IN_DIR OUT_DIR. It trusts its input and uses plain doubles.
#include <algorithm>
#include <charconv>
#include <cmath>
#include <cstdio>
#include <filesystem>
#include <string>
#include <vector>

using Row = std::vector<double>;

static void fill_row(int count, int span, const double* x, const double* y,
                     const double* edge, const double* low, const double* high,
                     double* __restrict next_low, double* __restrict next_high,
                     unsigned char* __restrict jumps) {
  for (int i = 0; i < count; i++) {
    double dx = x[i] - x[i + span], dy = y[i] - y[i + span];
    double chord = std::sqrt(dx * dx + dy * dy);
    double low_step = edge[i] + low[i + 1], low_jump = chord + high[i + 1];
    double high_step = edge[i + span - 1] + high[i], high_jump = chord + low[i];
    next_low[i] = std::min(low_step, low_jump);
    next_high[i] = std::min(high_step, high_jump);
    jumps[i] = (low_jump < low_step) + 2 * (high_jump < high_step);
  }
}

static std::string solve(const std::string& text) {
  const char *at = text.data(), *end = at + text.size();
  auto number = [&] {
    double value = 0;
    while (*at <= ' ') at++;
    at = std::from_chars(at, end, value).ptr;
    return value;
  };
  int n = number();
  Row x(n), y(n), edge(n), low(n), high(n), next_low(n), next_high(n);
  for (int i = 0; i < n; i++) x[i] = number(), y[i] = number();
  int top = std::max_element(y.begin(), y.end()) - y.begin();
  std::rotate(x.begin(), x.begin() + top, x.end());
  std::rotate(y.begin(), y.begin() + top, y.end());
  for (int i = 0; i + 1 < n; i++) edge[i] = std::hypot(x[i] - x[i + 1], y[i] - y[i + 1]);

  static std::vector<unsigned char> jumps;
  jumps.resize(size_t(n) * n / 2);
  size_t row = 0;
  for (int span = 1; span < n; row += n - span, span++) {
    fill_row(n - span, span, x.data(), y.data(), edge.data(), low.data(), high.data(),
             next_low.data(), next_high.data(), &jumps[row]);
    low.swap(next_low);
    high.swap(next_high);
  }

  std::string answer;
  bool at_low = true;
  for (int i = 0, j = n - 1; i <= j;) {
    if (i < j) row -= n - (j - i);
    bool jump = i < j && jumps[row + i] & (at_low ? 1 : 2);
    answer += std::to_string(((at_low ? i++ : j--) + top) % n + 1);
    answer += i <= j ? ' ' : '\n';
    at_low ^= jump;
  }
  return answer;
}

int main(int, char** argv) {
  for (const auto& entry : std::filesystem::directory_iterator(argv[1])) {
    std::string text(entry.file_size(), '\0');
    FILE* in = std::fopen(entry.path().c_str(), "rb");
    if (!in || std::fread(text.data(), 1, text.size(), in) != text.size()) return 1;
    std::fclose(in);
    std::string answer = solve(text);
    auto target = argv[2] / entry.path().filename().replace_extension(".out");
    FILE* out = std::fopen(target.c_str(), "wb");
    if (!out) return 1;
    std::fwrite(answer.data(), 1, answer.size(), out);
    std::fclose(out);
  }
}
