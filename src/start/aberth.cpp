#include "start/aberth.hpp"

#include <algorithm>
#include <numeric>
#include <optional>

#include "start/newton_polygon.hpp"
#include "start/repulsion.hpp"

namespace tridroot::detail {
namespace {

/// Well-conditioned roots take 5 to 30 sweeps. Whatever has not settled after this many is left to the
/// refinement.
constexpr int most_sweeps = 100;
/// A root has settled once its step is below this share of the typical gap |z| / n, since the next step would
/// be lost in rounding.
constexpr double last_step = 0x1p-24;
/// Horner's rule is off by about this share of the sum of |c_k| |z|^k, so a smaller value is noise.
constexpr double noise = 4 * unit_roundoff;
/// Scaled roots lie within 2^+-root_range, so that the squares of their distances fit in a double.
constexpr double root_range = 100;
/// Where the radii of two neighbouring edges of the polygon differ by this many bits, the roots of one side
/// barely depend on the terms of the other.
constexpr double sharp_corner = 8;

/// Aberth's iteration: z_i <- z_i - p / (p' - p sum_(j != i) 1 / (z_i - z_j)). Each sweep uses only the
/// points of the sweep before, so the order of the work does not matter.
class Iteration {
 public:
  Iteration(const ScaledPoly& p, std::vector<Complex> starts)
      : p_(p), roots_(std::move(starts)), next_(roots_), settled_(roots_.size()) {}

  std::vector<Complex> run(Context& context) && {
    const std::size_t n = roots_.size();
    std::vector<std::size_t> moving(n);
    std::iota(moving.begin(), moving.end(), 0);
    for (int sweep = 0; sweep < most_sweeps && !moving.empty(); ++sweep) {
      context.advance(n - moving.size(), n);
      // Points inside and outside the unit circle are evaluated differently. Sorted so, at most one batch has
      // both kinds.
      std::partition(moving.begin(), moving.end(), [&](std::size_t i) { return is_inside(i); });
      for_each_batch(context, moving, static_cast<double>(n), [&](auto rows) { step(rows); });
      for (const std::size_t i : moving) roots_[i] = next_[i];
      std::erase_if(moving, [&](std::size_t i) { return settled_[i] != 0; });
    }
    return std::move(roots_);
  }

 private:
  [[nodiscard]] bool is_inside(std::size_t i) const { return std::norm(roots_[i]) <= 1; }

  void step(std::span<const std::size_t> rows) {
    Batch points;
    Batch inner;
    for (const std::size_t i : rows) {
      points.high.set(points.count++, roots_[i]);
      inner.high.set(inner.count++, is_inside(i) ? roots_[i] : reciprocal(roots_[i]));
    }
    const ComplexLanes sums = repulsion(roots_, points);
    for (const bool inside : {true, false}) {
      if (is_inside(inside ? rows.front() : rows.back()) != inside) continue;
      const Derivatives at = inside ? p_.at(inner) : p_.reversed_at(inner);
      for (std::size_t lane = 0; lane < rows.size(); ++lane) {
        if (is_inside(rows[lane]) != inside) continue;
        // p and p' are divided by the sum of |c_k| |z|^k, which keeps them in range and shows when p is only
        // noise.
        const double unit = 1 / at.size[lane];
        const Complex value = at.value[lane] * unit;
        Complex derivative = at.derivative[lane] * unit;
        // p(z) = z^n r(w) with w = 1 / z, so p' / p = w (n - w r' / r).
        const Complex w = inner.high[lane];
        if (!inside) derivative = times(w, static_cast<double>(roots_.size()) * value - times(w, derivative));
        move(rows[lane], value, times(value, reciprocal(derivative - times(value, sums[lane]))));
      }
    }
  }

  /// Takes the step unless it is unsafe, and decides whether root i has settled.
  void move(std::size_t i, Complex relative_value, Complex step) {
    const double size = max_norm(roots_[i]);
    const double share = max_norm(step) * static_cast<double>(roots_.size()) / size;
    const bool is_noise = max_norm(relative_value) <= noise;
    const double moved = max_norm(roots_[i] - step);
    const bool in_range = moved > scale(1.0, -120) && moved < scale(1.0, 120);
    // A long step taken on noise could throw a root out of its cluster.
    if (in_range && (!is_noise || share < 1)) next_[i] = roots_[i] - step;
    settled_[i] = static_cast<char>(is_noise || !in_range || share <= last_step);
  }

  const ScaledPoly& p_;
  std::vector<Complex> roots_;
  std::vector<Complex> next_;
  std::vector<char> settled_;
};

/// Appends the roots that belong to these edges of the Newton polygon, found from the terms under them alone.
void solve_part(const RoundedPoly& p, std::span<const Edge> polygon, std::vector<Wide>& roots,
                Context& context) {
  const std::span<const Wide> part =
      p.coefficients().subspan(polygon.front().first, polygon.back().last - polygon.front().first + 1);
  // The variable is scaled by the geometric mean of the moduli of the roots, unless that is near enough to 1.
  // Its logarithm is rounded to 16 binary places, so that its multiples are exact.
  const double drop = static_cast<double>(part.front().exponent() - part.back().exponent());
  const double log2_scale =
      std::abs(drop) < root_range
          ? 0
          : scale(std::round(scale(drop / static_cast<double>(part.size() - 1), 16)), -16);
  const bool narrow = polygon.back().log2_radius - log2_scale < root_range &&
                      log2_scale - polygon.front().log2_radius < root_range;
  const std::vector<Wide> starts = circle_starts(polygon);
  if (const auto q =
          narrow ? p.scaled(polygon.front().first, polygon.back().last, log2_scale) : std::nullopt) {
    const Wide unit = Wide::polar(log2_scale, 0);
    std::vector<Complex> points;
    points.reserve(starts.size());
    for (const Wide& start : starts) points.push_back((start / unit).in_units(0));
    for (const Complex root : Iteration(*q, std::move(points)).run(context))
      roots.push_back(Wide(root) * unit);
    return;
  }
  // The terms span more than double can hold, so we split the polygon at the sharp corner nearest its middle.
  // If there is none, the points on its circles must do.
  for (std::size_t away = 0; away < polygon.size(); ++away) {
    const std::size_t k = away % 2 == 0 ? polygon.size() / 2 - away / 2 : polygon.size() / 2 + (away + 1) / 2;
    if (k == 0 || k >= polygon.size() || polygon[k].log2_radius - polygon[k - 1].log2_radius < sharp_corner)
      continue;
    solve_part(p, polygon.first(k), roots, context);
    solve_part(p, polygon.subspan(k), roots, context);
    return;
  }
  roots.insert(roots.end(), starts.begin(), starts.end());
}

}  // namespace

std::vector<Wide> aberth(const RoundedPoly& p, Context& context) {
  std::vector<Wide> roots;
  roots.reserve(p.coefficients().size() - 1);
  solve_part(p, newton_polygon(p.coefficients()), roots, context);
  return roots;
}

}  // namespace tridroot::detail
