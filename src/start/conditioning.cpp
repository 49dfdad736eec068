#include "start/conditioning.hpp"

#include <algorithm>
#include <numbers>

#include "certify/nodes.hpp"
#include "evaluate/sampler.hpp"
#include "start/newton_polygon.hpp"

namespace tridroot::detail {
namespace {

/// The probes lie on a few circles, at equal angles. More would cost time and seldom change the choice of
/// route.
constexpr std::size_t most_circles = 12;
constexpr std::size_t directions = 8;
/// With less cancellation than this, Aberth's iteration in double and one round of the proof finish the job.
constexpr double harmless_cancellation = 0x1p-26;
/// A polynomial is ill-conditioned if this share of its roots lie on circles where bits cancel. A smaller
/// cluster is cheaper to restart on its own.
constexpr double good_share = 0.3;

/// The angle of a probe. It is slightly off the axes, since the roots of many polynomials lie on them.
double angle(std::size_t direction) {
  return 0.01 + 2 * std::numbers::pi * static_cast<double>(direction) / directions;
}

/// log2 of the radius of each circle. They are spaced so that each stands for the same number of roots.
std::vector<double> probe_radii(std::span<const Wide> c) {
  const std::vector<Edge> polygon = newton_polygon(c);
  const std::size_t n = c.size() - 1;
  const std::size_t count = std::clamp<std::size_t>(n / 4, 1, most_circles);
  std::vector<double> radii;
  auto edge = polygon.begin();
  for (std::size_t k = 0; k < count; ++k) {
    while (edge->last <= n * (2 * k + 1) / (2 * count)) ++edge;
    radii.push_back(edge->log2_radius);
  }
  return radii;
}

}  // namespace

bool is_ill_conditioned(const RoundedPoly& p) {
  Batch circle;
  for (; circle.count < directions; ++circle.count)
    circle.high.set(circle.count, std::polar(1.0, angle(circle.count)));
  const std::vector<double> radii = probe_radii(p.coefficients());
  double ill = 0;
  bool cancels = false;
  for (std::size_t k = 0; k < radii.size(); ++k) {
    if (k == 0 || radii[k] != radii[k - 1]) {
      const Derivatives at = p.on_circle(Wide::polar(radii[k], 0), circle);
      cancels = false;
      for (std::size_t lane = 0; lane < directions; ++lane) {
        cancels = cancels || max_norm(at.value[lane]) < harmless_cancellation * at.size[lane];
      }
    }
    if (cancels) ++ill;
  }
  return ill > good_share * static_cast<double>(radii.size());
}

Cancellation worst_cancellation(Evaluator& f) {
  const RoundedPoly rounded = f.rounded();
  const std::vector<double> radii = probe_radii(rounded.coefficients());
  const std::size_t used = f.is_real() ? directions / 2 + 1 : directions;
  std::vector<Point> points;
  std::vector<slong> largest_term;
  for (const double radius : radii) {
    largest_term.resize(points.size() + used, rounded.largest_term(Wide::polar(radius, 0)));
    for (std::size_t k = 0; k < used; ++k) points.push_back(to_double_point(Wide::polar(radius, angle(k))));
  }
  // A point at which more than this cancels is as good as a root, and says nothing of the polynomial.
  const slong most_bits = 8 * (rounded.largest_term(Wide(1)) + 1 + f.degree() + FLINT_BITS);
  // A value counts once it is this many bits above its error.
  constexpr slong visible_bits = 40;
  Sampler sampler(f);
  Cancellation worst;
  bool all_visible = false;
  for (slong bits = 4 * FLINT_BITS; bits < most_bits && !all_visible; bits *= 2) {
    std::vector<slong> tolerance = largest_term;
    for (slong& exponent : tolerance) exponent -= bits;
    const std::span<const Sample> samples = sampler.sample(points, tolerance);
    all_visible = true;
    for (std::size_t k = 0; k < points.size(); ++k) {
      const Wide& value = samples[k].value;
      if (value.exponent() < top_exponent(samples[k].error) + visible_bits) {
        all_visible = false;
      } else if (largest_term[k] - value.exponent() > worst.bits) {
        worst = {largest_term[k] - value.exponent(), points[k], value};
      }
    }
  }
  return worst;
}

bool are_mostly_near_roots(const Evaluator& f, std::span<const Point> points, Context& context) {
  constexpr std::size_t most_samples = 8;
  // A point is near a root if its error is this many bits below its gap.
  constexpr std::int64_t nearness_bits = 8;
  const std::size_t samples = std::min(most_samples, points.size());
  const Nodes nodes(points);
  std::vector<char> near(samples);
  const std::unique_ptr<Evaluator> f_prime = f.taylor_coefficient(1);
  context.parallel_for(samples, f.nanoseconds(), [&](std::size_t k) {
    // If the points are near the roots, then product = c_n prod (b_i - b_j) is about f'(b_i), and f(b_i) /
    // product is about the error of b_i. We test both.
    const std::size_t i = points.size() * (2 * k + 1) / (2 * samples);
    Wide product = f.leading();
    std::int64_t gap = top_exponent(points[i]);
    for (std::size_t j = 0; j < points.size(); ++j) {
      if (j == i) continue;
      const Wide d = nodes.difference(i, j);
      product = product * d;
      gap = std::min(gap, d.exponent());
      if (product.is_zero()) return;
    }
    const std::int64_t allowed = product.exponent() + gap - nearness_bits;
    const Disc value = f.value(points[i], allowed - nearness_bits);
    const Disc derivative = f_prime->value(points[i], product.exponent() - nearness_bits);
    near[k] =
        static_cast<char>(top_exponent(value.centre) <= allowed &&
                          std::abs(top_exponent(derivative.centre) - product.exponent()) <= nearness_bits);
  });
  return std::cmp_greater(2 * std::count(near.begin(), near.end(), 1), samples);
}

}  // namespace tridroot::detail
