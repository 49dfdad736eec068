#include "certify/local.hpp"

#include <algorithm>
#include <atomic>

#include "arith/limits.hpp"
#include "arith/pages.hpp"
#include "evaluate/rings.hpp"
#include "tridroot/errors.hpp"

namespace tridroot::detail {
namespace {

/// From a point in double, the second jet is usually at a point that double-double cannot improve.
constexpr int most_jets = 5;
/// The steps aim this many bits past the accuracy that is asked for, and the terms that are left out are
/// twice as far past it.
constexpr slong aim_bits = 5;

/// a + b, with |low| <= u |high| again (Knuth).
DoubleDouble plus(const DoubleDouble& a, Complex b) {
  const Complex small = a.low + b;
  const Complex high = a.high + small;
  const Complex taken = high - a.high;
  return {high, (a.high - (high - taken)) + (small - taken)};
}

}  // namespace

double relative_radius(const Jet& e) {
  // On |t| = rho, |g(t) - slope t| < 0.8 |slope| rho + |slope| rho / 8. The gap to 1 covers these roundings.
  const double slope = std::sqrt(std::norm(e.slope));
  const double rho = 1.25 * (std::sqrt(std::norm(e.value)) + e.error) / slope;
  if (!(rho <= Jet::reach && e.slope_error + e.curvature * rho < slope / 8)) return HUGE_VAL;
  constexpr double slack = 1 + 0x1p-20;  // for |e^t - 1| against |t|, and for the roundings of the radius
  return (rho + Jet::blur) * slack;
}

LocalCertificate::LocalCertificate(Evaluator& f, std::span<const Wide> points)
    : Certificate(f), terms_(*f.terms()), open_(long_vector<Disc>(points.size())) {
  for (std::size_t i = 0; i < points.size(); ++i) {
    open_[i].centre = to_point(points[i]);
    mag_inf(open_[i].radius);
  }
}

LocalCertificate::LocalCertificate(Evaluator& f, Census census)
    : Certificate(f), terms_(*f.terms()), open_(std::move(census.discs_)), rooms_(std::move(census.rooms_)) {
  if (census.f_ != &terms_) throw LimitError("the census is of another polynomial");
}

void LocalCertificate::try_rings(std::span<const std::size_t> nodes, slong bits, Grain grain,
                                 Context& context) {
  std::vector<Complex> points;
  points.reserve(nodes.size());
  for (const std::size_t node : nodes) points.push_back(to_wide(open_[node].centre).in_units(0));
  bits = std::min(bits, most_ring_bits);
  const double aim = scale(1.0, -bits - aim_bits);
  Rings rings(terms_, Words::two, bits + 2 * aim_bits, grain, context);
  std::atomic<std::size_t> done = 0;
  rings.visit(points, [&](const Ring& ring, std::span<const std::size_t> rows) {
    context.advance(done += rows.size(), points.size());
    LanePoints z;
    LanePoints best;
    std::array<double, most_lanes> shares{};
    shares.fill(HUGE_VAL);
    for (std::size_t lane = 0; lane < rows.size(); ++lane) z[lane] = {points[rows[lane]], 0};
    bool moved = true;
    for (int count = 0; count < most_jets && std::exchange(moved, false); ++count) {
      const std::array<Jet, most_lanes> jets = ring.jets_at(std::span(z).first(rows.size()));
      for (std::size_t lane = 0; lane < rows.size(); ++lane) {
        const Jet& e = jets[lane];
        if (const double share = relative_radius(e); share < shares[lane]) {
          shares[lane] = share;
          best[lane] = z[lane];
        }
        if (shares[lane] <= aim || !(max_norm(e.value) > e.error)) continue;
        z[lane] = plus(z[lane], -times(z[lane].high, times(e.value, reciprocal(e.slope))));
        moved = true;
      }
    }
    for (std::size_t lane = 0; lane < rows.size(); ++lane) {
      if (!std::isfinite(shares[lane])) continue;
      keep_if_narrower(nodes[rows[lane]],
                       {to_point(best[lane]), upper_modulus(Wide(best[lane].high) * shares[lane])});
    }
  });
}

std::span<const Disc> LocalCertificate::reopen() {
  if (open_.empty()) open_ = withdraw();
  return open_;
}

const Evaluator& LocalCertificate::derivative() {
  if (!derivative_) derivative_ = polynomial().taylor_coefficient(1);
  return *derivative_;
}

void LocalCertificate::try_point(std::size_t node, const Point& z, slong tolerance,
                                 slong derivative_tolerance) {
  // No value at a usable point is this large, and sums of such exponents cannot overflow.
  constexpr slong most_tolerance = 4 * max_degree * max_exponent;
  if (!is_usable(z) || std::abs(tolerance) > most_tolerance ||
      std::abs(derivative_tolerance) > most_tolerance)
    return;
  Magnitude reach;
  Magnitude least_slope;
  acb_get_mag(reach, to_ball(polynomial().value(z, tolerance)));
  acb_get_mag_lower(least_slope, to_ball(derivative().value(z, derivative_tolerance)));
  // A disc must have a radius, even where the value is exactly zero.
  mag_add_ui_2exp_si(reach, reach, 1, tolerance);
  mag_mul_ui(reach, reach, static_cast<ulong>(polynomial().degree()));
  mag_div(reach, reach, least_slope);
  keep_if_narrower(node, {z, std::move(reach)});
}

void LocalCertificate::keep_if_narrower(std::size_t node, Disc disc) {
  if (mag_cmp(disc.radius, open_[node].radius) < 0) open_[node] = std::move(disc);
}

}  // namespace tridroot::detail
