// The real roots of a series in double (Boyd and Gally). A long series is cut into parts of equal angle,
// each of which a short series matches to rounding: O(n) parts, each O(n) to sample and O(1) to solve.
#include <algorithm>
#include <array>
#include <numbers>
#include <numeric>

#include "algebra/chebyshev_basis.hpp"
#include "arith/rounding.hpp"
#include "chebyshev/interpolant.hpp"
#include "matrix/colleague.hpp"
#include "tridroot/chebyshev.hpp"
#include "tridroot/errors.hpp"

namespace tridroot {
namespace detail {
namespace {

/// Up to this degree one QR is the faster.
constexpr std::size_t longest_whole = 50;
/// T_n turns through this many radians on a part, where its series then falls below u by `part_degree`.
constexpr double part_radians = 12;
constexpr std::size_t part_degree = 32;
/// Terms below this share of the sum of all are rounding, and would only unbalance the matrix.
constexpr double noise_share = 2 * unit_roundoff;
/// Neighbouring parts both look at this share of their half-width past their border, so none is lost on it.
constexpr double overlap = 0.02;
/// An eigenvalue this far outside the box, in half-widths of its part, may be polished into it.
constexpr double polish_reach = 1e-3;
constexpr int most_newton_steps = 6;

/// At all the Lobatto points of a part, side by side so that the loop vectorises.
std::vector<double> sample(const std::vector<double>& a, double low, double high) {
  using Lanes = std::array<double, part_degree + 4>;
  Lanes twice{};
  Lanes next{};
  Lanes after{};
  for (std::size_t j = 0; j <= part_degree; ++j)
    twice[j] = 2 * point_between(low, high, lobatto_point(j, part_degree));
  for (std::size_t k = a.size() - 1; k > 0; --k) {
    for (std::size_t j = 0; j < twice.size(); ++j) {
      const double b = twice[j] * next[j] + (a[k] - after[j]);
      after[j] = next[j];
      next[j] = b;
    }
  }
  std::vector<double> values(part_degree + 1);
  for (std::size_t j = 0; j <= part_degree; ++j) values[j] = twice[j] / 2 * next[j] + (a[0] - after[j]);
  return values;
}

/// Newton's iteration, for as long as it lowers |f| with steps of at most `reach`.
template <class Number>
Number polish(const std::vector<double>& a, Number y, double reach) {
  ValueAndSlope<Number> at = clenshaw(a, y);
  for (int count = 0; count < most_newton_steps; ++count) {
    const Number step = at.value / at.slope;
    if (!(std::abs(step) <= reach)) break;
    if (std::abs(step) <= 2 * unit_roundoff * std::abs(y)) return y - step;
    const ValueAndSlope<Number> there = clenshaw(a, y - step);
    if (!(std::abs(there.value) < std::abs(at.value))) break;
    y -= step;
    at = there;
  }
  return y;
}

/// The real parts of the roots in the box, near [low, high].
std::vector<double> roots_near(const std::vector<double>& a, std::vector<double> part, double low,
                               double high, double noise, const RealRootOptions& options, Context& context) {
  chop(part, noise);
  const double half = (high - low) / 2;
  const double slack = options.polish ? polish_reach * half : 0;
  std::vector<double> found;
  for (const Complex eigenvalue : sorted_roots(part, context)) {
    Complex y = (low + high) / 2 + half * eigenvalue;
    const double left = low == -1 ? options.tau + slack : overlap * half;
    const double right = high == 1 ? options.tau + slack : overlap * half;
    if (y.real() < low - left || y.real() > high + right || std::abs(y.imag()) > options.tau + slack)
      continue;
    if (options.polish)
      y = y.imag() == 0 ? polish(a, y.real(), half * overlap) : polish(a, y, half * overlap);
    if (std::abs(y.real()) <= 1 + options.tau && std::abs(y.imag()) <= options.tau) {
      found.push_back(std::clamp(y.real(), -1.0, 1.0));
    }
  }
  std::sort(found.begin(), found.end());
  return found;
}

/// Appends the roots of the next part. Both know those about their border; they hand over at the widest
/// space there.
void join(std::vector<double>& roots, const std::vector<double>& next, double border, double reach) {
  std::vector<double> marks{border - reach, border + reach};
  std::copy_if(next.begin(), next.end(), std::back_inserter(marks),
               [&](double y) { return std::abs(y - border) < reach; });
  std::sort(marks.begin(), marks.end());
  std::size_t widest = 1;
  for (std::size_t k = 2; k < marks.size(); ++k) {
    if (marks[k] - marks[k - 1] > marks[widest] - marks[widest - 1]) widest = k;
  }
  const double cut = std::midpoint(marks[widest - 1], marks[widest]);
  while (!roots.empty() && roots.back() >= cut) roots.pop_back();
  roots.insert(roots.end(), std::lower_bound(next.begin(), next.end(), cut), next.end());
}

std::vector<double> roots_in_y(const std::vector<double>& a, double noise, const RealRootOptions& options,
                               Context& context) {
  std::vector<double> cut_short = a;
  chop(cut_short, noise);
  if (cut_short.size() <= longest_whole + 1) return roots_near(a, cut_short, -1, 1, noise, options, context);
  const auto n = static_cast<double>(cut_short.size());
  const auto parts = static_cast<std::size_t>(std::ceil(std::numbers::pi * n / part_radians));
  const auto border = [&](std::size_t k) { return -lobatto_point(k, parts); };
  std::vector<std::vector<double>> found(parts);
  context.parallel_for(parts, 1e5 + 30 * n, [&](std::size_t k) {
    found[k] = roots_near(a, to_series(sample(cut_short, border(k), border(k + 1))), border(k), border(k + 1),
                          noise, options, context);
  });
  std::vector<double> roots = found[0];
  for (std::size_t k = 1; k < parts; ++k) {
    const double narrower = std::min(border(k) - border(k - 1), border(k + 1) - border(k));
    join(roots, found[k], border(k), overlap * narrower / 2);
  }
  return roots;
}

}  // namespace
}  // namespace detail

std::vector<RealRoot> real_roots(const ChebyshevSeries& series, const RealRootOptions& options) {
  using namespace detail;
  Context context(options.control);
  require_non_zero(series.degree());
  if (!series.is_real()) throw InputError("real_roots takes a real series; solve takes any");
  if (!(options.tau >= 0 && options.tau <= 1)) throw InputError("tau must be between 0 and 1");
  const double low = nearest_double(series.domain().low);
  const double high = nearest_double(series.domain().high);
  if (!std::isfinite(low) || !std::isfinite(high))
    throw InputError("the domain is beyond the range of double");
  context.enter("QR");
  const RationalPoly& exact = PolynomialAccess::value(series);
  const RoundedSeries rounded(exact.numerator);
  std::vector<double> a;
  double sum = 0;
  for (const Complex c : rounded.a) sum += std::abs(a.emplace_back(c.real()));
  const Wide per_slope = to_wide(exact.denominator, Integer()) * Wide(high / 2 - low / 2, -rounded.unit);
  const std::vector<double> ys = roots_in_y(a, noise_share * sum, options, context);
  std::vector<RealRoot> roots(ys.size());
  context.parallel_for(ys.size(), 3 * static_cast<double>(a.size()), [&](std::size_t k) {
    roots[k] = {point_between(low, high, ys[k]),
                per_slope.in_units(0).real() / std::abs(clenshaw(a, ys[k]).slope)};
    if (low == -high) roots[k].x = high * ys[k];  // which keeps a small root's relative accuracy
  });
  return roots;
}

}  // namespace tridroot
