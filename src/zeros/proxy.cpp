#include "zeros/proxy.hpp"

#include <algorithm>

#include "chebyshev/interpolant.hpp"

namespace tridroot::detail {
namespace {

/// QR is O(n^3), so past the last grid two pieces are cheaper than one.
constexpr std::size_t first_grid = 32;
constexpr std::size_t last_grid = 64;
/// A function is taken to be computed to this share of its size, and its argument likewise.
constexpr double rounding = 4 * unit_roundoff;
/// A tail that has stopped falling is noise below the first level, and may be noise below the second.
constexpr double surely_noise = 1e-12;
constexpr double maybe_noise = 1e-5;
/// A tail that falls by less than this over a quarter of the series has stopped falling.
constexpr double least_fall = 3;
/// The proxy is within this many times its tail of the function.
constexpr double tails = 16;
/// Where the function stays below this share of its scale, three digits are lost.
constexpr double small_share = 1e-3;
/// Eigenvalues are looked at this far out, so that a multiple zero at an end is counted whole.
constexpr double farthest = 1.5;

double largest(std::span<const double> values) {
  double most = 0;
  for (const double v : values) most = std::max(most, std::abs(v));
  return most;
}

/// What the rounding of x does to the values, in their units.
double argument_noise(const Proxy& p) {
  const std::size_t n = p.values.size() - 1;
  double steepest = 0;
  for (std::size_t j = 0; j < n; ++j) {
    const double rise = std::abs(p.values[j + 1] / p.scale - p.values[j] / p.scale);
    steepest = std::max(steepest, rise / (lobatto_point(j, n) - lobatto_point(j + 1, n)));
  }
  return unit_roundoff * steepest * (std::max(std::abs(p.low), std::abs(p.high)) / (p.high / 2 - p.low / 2));
}

}  // namespace

bool Proxy::hides_detail() const {
  constexpr double near_underflow = 1e-200;
  if (error > surely_noise || scale < near_underflow) return false;
  const std::size_t window = values.size() / 8;
  for (std::size_t j = 0; j + window < values.size(); ++j) {
    if (largest(std::span(values).subspan(j, window + 1)) < small_share * scale) return true;
  }
  return false;
}

Proxy make_proxy(const std::function<double(double)>& f, double low, double high, double known_noise) {
  Proxy p{low, high};
  for (std::size_t n = first_grid; n <= last_grid && p.quality != Proxy::Quality::resolved; n *= 2) {
    std::vector<double> values(n + 1);
    for (std::size_t j = 0; j <= n; ++j) {
      values[j] = j % 2 == 0 && !p.values.empty() ? p.values[j / 2]
                                                  : f(point_between(low, high, lobatto_point(j, n)));
    }
    p.values = values;
    p.scale = largest(values);
    if (p.scale == 0 || std::isinf(p.scale)) continue;
    for (double& v : values) v /= p.scale;
    p.series = to_series(values);
    const double tail = largest(std::span(p.series).last(n / 8));
    const double floor = rounding + argument_noise(p);
    p.error = std::max(tail, floor);
    const bool flat = n == last_grid && largest(std::span(p.series).last(n / 2)) <
                                            least_fall * largest(std::span(p.series).last(n / 4));
    p.quality = tail <= floor || (flat && tail <= std::max(surely_noise, known_noise / p.scale))
                    ? Proxy::Quality::resolved
                : flat && tail <= maybe_noise ? Proxy::Quality::noisy
                                              : Proxy::Quality::unresolved;
    // A wave can alias to a slow one on a grid, but not at another point too.
    constexpr double off_grid = 0.3819660112501051;
    const double miss = f(point_between(low, high, off_grid)) / p.scale - clenshaw(p.series, off_grid).value;
    if (!(std::abs(miss) <= 4 * tails * p.error)) p.quality = Proxy::Quality::unresolved;
  }
  const double dropped = chop(p.series, 2 * p.error);
  p.error = std::max(p.error, 2 * dropped / tails);
  return p;
}

std::vector<ProxyZero> proxy_zeros(const std::vector<double>& series, double error, Context& context) {
  const auto is_small = [&](auto y) { return std::abs(clenshaw(series, y).value) <= tails * error; };
  std::vector<std::vector<Complex>> groups;
  for (const Complex z : sorted_roots(series, context)) {
    if (std::abs(z.real()) > farthest) continue;
    if (z.imag() != 0 && !(is_small(z.real()) && is_small(Complex(z.real(), z.imag() / 2)))) continue;
    if (groups.empty() || !is_small((groups.back().back().real() + z.real()) / 2)) groups.emplace_back();
    groups.back().push_back(z);
  }
  std::vector<ProxyZero> zeros;
  for (const std::vector<Complex>& group : groups) {
    ProxyZero zero{0, 0, std::ssize(group), 0};
    for (const Complex z : group) zero.y += z.real() / static_cast<double>(group.size());
    for (const Complex z : group) zero.radius = std::max(zero.radius, 2 * std::abs(z - zero.y));
    if (group.size() == 1) {
      const auto [value, slope] = clenshaw(series, zero.y);
      // QR is less accurate than the series.
      if (std::abs(clenshaw(series, zero.y - value / slope).value) < std::abs(value)) zero.y -= value / slope;
      zero.slope = slope;
      zero.radius = std::min(tails * error / std::abs(zero.slope), 1.0);
    } else {
      zero.radius = std::max(zero.radius, std::sqrt(error));
      zero.slope = clenshaw(series, zero.y + 4 * zero.radius).value;
    }
    zeros.push_back(zero);
  }
  return zeros;
}

}  // namespace tridroot::detail
