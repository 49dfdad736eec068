// The real roots of a series in double (Boyd and Gally). For a long series, [-1, 1] is cut into parts of
// equal length in the angle arccos y. On each part a short series matches the long one to within rounding.
// There are O(n) parts, and each takes O(n) to sample and O(1) to solve.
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

/// Up to this degree, one QR on the whole series is faster than cutting it into parts.
constexpr std::size_t longest_whole = 50;
/// On each part, the phase of T_n = cos(n arccos y) advances by at most `part_radians`. The coefficients of
/// T_n in the part's own series then fall below u by the degree `part_degree`.
constexpr double part_radians = 12;
constexpr std::size_t part_degree = 32;
/// Trailing coefficients below this share of sum |a_k| are noise, and would only unbalance the matrix.
constexpr double noise_share = 2 * unit_roundoff;
/// A part also takes the roots up to this share of its half-width beyond its borders, so that no root on a
/// border is lost.
constexpr double overlap = 0.02;
/// A root is accepted in the box |Re y| <= 1 + tau, |Im y| <= tau. An eigenvalue up to this many half-widths
/// of its part outside the box is still polished, since that may bring it in.
constexpr double polish_reach = 1e-3;
constexpr int most_newton_steps = 6;

/// The values of the series at the Lobatto points of [low, high], by Clenshaw's recurrence
///   b_k = a_k + 2y b_(k+1) - b_(k+2).
/// It runs on all the points side by side, so that the loop vectorises.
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

/// Improves the root y by Newton's iteration, for as long as each step lowers |f| and is at most `reach`.
template <class Number>
Number polish(const std::vector<double>& a, Number y, double reach) {
  ValueAndDerivative<Number> at = clenshaw(a, y);
  for (int count = 0; count < most_newton_steps; ++count) {
    const Number step = at.value / at.derivative;
    if (!(std::abs(step) <= reach)) break;
    if (std::abs(step) <= 2 * unit_roundoff * std::abs(y)) return y - step;
    const ValueAndDerivative<Number> there = clenshaw(a, y - step);
    if (!(std::abs(there.value) < std::abs(at.value))) break;
    y -= step;
    at = there;
  }
  return y;
}

/// The real parts, in rising order, of the accepted roots in or just beyond [low, high]. They are found from
/// `part`, the series that matches `a` on that interval, and polished on `a` itself.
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

/// Appends the roots of the next part. Both parts find those within `reach` of their border, so the lists are
/// spliced in the widest gap between roots there, where rounding is least likely to lose or repeat one.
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

/// The accepted roots of the series on [-1, 1], in rising order.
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
  // f(x) = 2^unit a(y) / denominator and dx/dy = (high - low) / 2, so
  // 1 / |f'(x)| = sensitivity_scale / |a'(y)|.
  const Wide sensitivity_scale =
      to_wide(exact.denominator, Integer()) * Wide(high / 2 - low / 2, -rounded.unit);
  const std::vector<double> ys = roots_in_y(a, noise_share * sum, options, context);
  std::vector<RealRoot> roots(ys.size());
  context.parallel_for(ys.size(), 3 * static_cast<double>(a.size()), [&](std::size_t k) {
    roots[k] = {point_between(low, high, ys[k]),
                sensitivity_scale.in_units(0).real() / std::abs(clenshaw(a, ys[k]).derivative)};
    if (low == -high) roots[k].x = high * ys[k];  // this form keeps the relative accuracy of a small root
  });
  return roots;
}

}  // namespace tridroot
