#include "zeros/proxy.hpp"

#include <algorithm>

#include "chebyshev/interpolant.hpp"

namespace tridroot::detail {
namespace {

/// The degrees of the first and last interpolant. QR is O(n^3), so beyond that two pieces are cheaper than
/// one.
constexpr std::size_t first_grid = 32;
constexpr std::size_t last_grid = 64;
/// The values of f are assumed to have at least this rounding error, relative to the largest of them.
constexpr double rounding = 4 * unit_roundoff;
/// A tail that has levelled off is taken for noise below `surely_noise`. Up to `maybe_noise` it may be fine
/// detail instead, which splitting the piece will show.
constexpr double surely_noise = 1e-12;
constexpr double maybe_noise = 1e-5;
/// The tail has levelled off if the largest term of the last half of the series is less than this many times
/// the largest of the last quarter.
constexpr double least_fall = 3;
/// `error` estimates one coefficient. Those errors add up, so a value of the proxy may be off by this many
/// times it.
constexpr double error_margin = 16;
/// The proxy is rejected if it misses f by more than this many times `error` at a point off the grid.
/// Aliasing misses by far more, so the test can be loose.
constexpr double aliasing_margin = 4 * error_margin;
/// Where f stays below this share of `scale` for an eighth of the samples, the proxy has lost three digits.
constexpr double small_share = 1e-3;
/// Eigenvalues are kept up to this |Re y|, so that all those of a multiple zero at an end are counted.
constexpr double farthest = 1.5;

double largest(std::span<const double> values) {
  double most = 0;
  for (const double v : values) most = std::max(most, std::abs(v));
  return most;
}

/// The error in the values, relative to `scale`, that comes from rounding the sample points to double:
///   u max |df/dy| max(|low|, |high|) / half-width,  with df/dy estimated from neighbouring samples.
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
  // Splitting recovers nothing if the values are noisy, or so small that they would soon underflow.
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
    // A fast wave can alias to a slow one on the grid, so test the proxy at an irrational point off it as
    // well.
    constexpr double off_grid = 0.3819660112501051;
    const double miss = f(point_between(low, high, off_grid)) / p.scale - clenshaw(p.series, off_grid).value;
    if (!(std::abs(miss) <= aliasing_margin * p.error)) p.quality = Proxy::Quality::unresolved;
  }
  // Drop the terms that are noise, and keep error_margin * error at least twice the sum of those dropped.
  const double dropped = chop(p.series, 2 * p.error);
  p.error = std::max(p.error, 2 * dropped / error_margin);
  return p;
}

std::vector<ProxyZero> proxy_zeros(const std::vector<double>& series, double error, Context& context) {
  const auto is_small = [&](auto y) { return std::abs(clenshaw(series, y).value) <= error_margin * error; };
  std::vector<std::vector<Complex>> groups;
  for (const Complex z : sorted_roots(series, context)) {
    if (std::abs(z.real()) > farthest) continue;
    // A multiple real zero scatters into the plane. A complex eigenvalue is kept as part of one if the series
    // is negligible both halfway to the real axis and on it.
    if (z.imag() != 0 && !(is_small(z.real()) && is_small(Complex(z.real(), z.imag() / 2)))) continue;
    if (groups.empty() || !is_small((groups.back().back().real() + z.real()) / 2)) groups.emplace_back();
    groups.back().push_back(z);
  }
  std::vector<ProxyZero> zeros;
  for (const std::vector<Complex>& group : groups) {
    // The mean of a group is far more accurate than its members.
    ProxyZero zero{0, 0, std::ssize(group), 0};
    for (const Complex z : group) zero.y += z.real() / static_cast<double>(group.size());
    for (const Complex z : group) zero.radius = std::max(zero.radius, 2 * std::abs(z - zero.y));
    if (group.size() == 1) {
      const auto [value, derivative] = clenshaw(series, zero.y);
      // The eigenvalue is less accurate than the series allows, so take one Newton step if that helps.
      if (std::abs(clenshaw(series, zero.y - value / derivative).value) < std::abs(value))
        zero.y -= value / derivative;
      zero.derivative = derivative;
      zero.radius = std::min(error_margin * error / std::abs(zero.derivative), 1.0);
    } else {
      // An error e moves a multiple zero by about sqrt(e) or more. The sign is sampled well outside that
      // radius.
      zero.radius = std::max(zero.radius, std::sqrt(error));
      zero.derivative = clenshaw(series, zero.y + 4 * zero.radius).value;
    }
    zeros.push_back(zero);
  }
  return zeros;
}

}  // namespace tridroot::detail
