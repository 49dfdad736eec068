#include "matrix/colleague.hpp"

#include <algorithm>

#include "arith/limits.hpp"
#include "matrix/qr.hpp"

namespace tridroot::detail {
namespace {

/// With a leading coefficient of at least this size, the entries of the matrix are at most about 2^400, and
/// their squares are within double's range.
constexpr double least_leading = 0x1p-400;
/// Balancing settles in a few sweeps, and need not be finished.
constexpr int most_sweeps = 50;
/// Eigen's real QR is twice as fast as hessenberg_eigenvalues, but cannot be interrupted. It is used up to
/// this order, where it takes milliseconds.
constexpr std::size_t most_real_order = 128;

/// Whether the series is even or odd, so that a_(n-1), a_(n-3), ... are all zero.
bool has_parity(std::span<const Complex> a) {
  for (std::size_t k = a.size() % 2; k < a.size(); k += 2) {
    if (a[k] != 0.0) return false;
  }
  return true;
}

/// The roots of an even or an odd series. As T_2j(y) = T_j(w) for w = 2y^2 - 1, an even series is one of half
/// the degree in w, and each root w gives y = +-sqrt((w + 1) / 2). An odd series is y times an even one.
std::vector<Complex> by_parity(std::span<const Complex> a, Context& context) {
  std::vector<Complex> half;
  for (std::size_t k = (a.size() + 1) % 2; k < a.size(); k += 2) half.push_back(a[k]);
  std::vector<Complex> roots;
  if (a.size() % 2 == 0) {
    roots.emplace_back(0);
    // sum a_(2j+1) T_(2j+1) = y sum b_j T_2j, where b_j = 2 a_(2j+1) - b_(j+1) and b_0 is then halved.
    Complex above = 0;
    for (std::size_t j = half.size(); j-- > 0;) half[j] = above = 2.0 * half[j] - above;
    half[0] /= 2;
  }
  for (const Complex w : colleague_eigenvalues(half, context)) {
    roots.push_back(std::sqrt((w + 1.0) / 2.0));
    roots.push_back(-roots.back());
  }
  return roots;
}

}  // namespace

RoundedSeries::RoundedSeries(const GaussianPoly& series) {
  const std::vector<Wide> wide = to_wide(series);
  for (const Wide& c : wide) unit = std::max(unit, c.exponent());
  for (const Wide& c : wide) a.push_back(c.in_units(unit));
  if (!a.empty() && max_norm(a.back()) < least_leading) a.back() = wide.back().mantissa() * least_leading;
}

std::vector<Complex> balanced_colleague(std::span<const Complex> a, Context& context) {
  const std::size_t n = a.size() - 1;
  require_dense_order(n);
  // Column k is y T_k = (T_(k-1) + T_(k+1)) / 2, or y T_0 = T_1; at a root, T_n = -sum (a_k / a_n) T_k.
  std::vector<Complex> h(n * n);
  for (std::size_t k = 1; k < n; ++k) {
    h[k * n + k - 1] = k == 1 ? 1 : 0.5;
    h[(k - 1) * n + k] = 0.5;
  }
  const Complex share = (n == 1 ? 1 : 0.5) / a[n];
  for (std::size_t k = 0; k < n; ++k) h[k * n + n - 1] -= share * a[k];
  // Parlett and Reinsch's balancing: row k is divided and column k multiplied by 2^shift, which is about
  // sqrt(row / column) for the sums `row` and `column` of their off-diagonal sizes.
  bool changed = n > 1;
  for (int sweep = 0; changed && sweep < most_sweeps; ++sweep) {
    context.poll();
    changed = false;
    for (std::size_t k = 0; k < n; ++k) {
      std::vector<std::size_t> linked;  // the rows and columns that share a non-zero entry with k
      for (std::size_t j = k + 1 == n || k == 0 ? 0 : k - 1; j < std::min(k + 2, n - 1); ++j) {
        if (j != k) linked.push_back(j);
      }
      if (k + 1 < n) linked.push_back(n - 1);
      double row = 0;
      double column = 0;
      for (const std::size_t j : linked) {
        row += max_norm(h[k * n + j]);
        column += max_norm(h[j * n + k]);
      }
      if (row == 0 || column == 0) continue;
      const std::int64_t shift = (binary_exponent(row) - binary_exponent(column)) / 2;
      if (shift == 0) continue;
      changed = true;
      for (const std::size_t j : linked) {
        h[k * n + j] = scale(h[k * n + j], -shift);
        h[j * n + k] = scale(h[j * n + k], shift);
      }
    }
  }
  return h;
}

std::vector<Complex> colleague_eigenvalues(std::span<const Complex> a, Context& context) {
  if (a.size() < 2) return {};
  if (has_parity(a)) return by_parity(a, context);
  const std::size_t n = a.size() - 1;
  std::vector<Complex> h = balanced_colleague(a, context);
  if (n <= most_real_order && std::all_of(a.begin(), a.end(), [](Complex c) { return c.imag() == 0; })) {
    if (auto values = real_schur_eigenvalues(h, n)) return std::move(*values);
  }
  return hessenberg_eigenvalues(std::move(h), n, context);
}

}  // namespace tridroot::detail
