#include "chebyshev/interpolant.hpp"

#include <numbers>
#include <unsupported/Eigen/FFT>

#include "matrix/colleague.hpp"

namespace tridroot::detail {

double lobatto_point(std::size_t j, std::size_t n) {
  const auto order = static_cast<double>(n);
  return n == 0 ? 0 : std::sin(std::numbers::pi * (order - 2 * static_cast<double>(j)) / (2 * order));
}

std::vector<double> to_series(std::span<const double> values) {
  // With y = cos t, the values are half a period of the even function sum a_k cos(k t). The Fourier transform
  // of the whole period is n a_k, or 2n a_k for k = 0 and k = n.
  const std::size_t n = values.size() - 1;
  std::vector<double> a(values.begin(), values.end());
  if (n == 0) return a;
  std::vector<double> period = a;
  period.insert(period.end(), values.rbegin() + 1, values.rend() - 1);
  std::vector<Complex> spectrum;
  Eigen::FFT<double>().fwd(spectrum, period);
  for (std::size_t k = 0; k <= n; ++k)
    a[k] = spectrum[k].real() / static_cast<double>(k % n == 0 ? 2 * n : n);
  return a;
}

std::vector<double> differentiate(std::span<const double> a) {
  // b_(k-1) = b_(k+1) + 2k a_k from the top down, and b_0 is then halved.
  std::vector<double> b(a.size() + 1);
  for (std::size_t k = a.size(); k-- > 1;) b[k - 1] = b[k + 1] + 2 * static_cast<double>(k) * a[k];
  b[0] /= 2;
  chop(b, 0);
  return b;
}

double chop(std::vector<double>& a, double noise) {
  double dropped = 0;
  for (; !a.empty() && std::abs(a.back()) <= noise; a.pop_back()) dropped += std::abs(a.back());
  return dropped;
}

std::vector<Complex> sorted_roots(std::span<const double> a, Context& context) {
  std::vector<Complex> roots = colleague_eigenvalues(std::vector<Complex>(a.begin(), a.end()), context);
  std::erase_if(roots, [](Complex z) { return !is_finite(z); });
  std::sort(roots.begin(), roots.end(), [](Complex y, Complex z) { return y.real() < z.real(); });
  return roots;
}

}  // namespace tridroot::detail
