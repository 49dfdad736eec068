// Every proved bound, against exact arithmetic, on every vector target.
#include "algebra/rational_poly.hpp"
#include "certify/weierstrass.hpp"
#include "evaluate/accurate_horner.hpp"
#include "evaluate/dense.hpp"
#include "evaluate/digit_horner.hpp"
#include "evaluate/fixed_point.hpp"
#include "support/targets.hpp"
#include "support/test.hpp"

using namespace tridroot;
using namespace tridroot::detail;
using namespace tridroot::testing;

namespace {

Ball exact_value(const GaussianPoly& p, const Point& z) {
  Ball sum;
  Ball c;
  for (slong k = p.degree(); k >= 0; --k) {
    acb_set_fmpz_fmpz(c, p.re_at(k), p.im_at(k));
    acb_mul(sum, sum, z, ARF_PREC_EXACT);
    acb_add(sum, sum, c, ARF_PREC_EXACT);
  }
  return sum;
}

/// |truth - value| / (error + roundings u |value|), rounded up.
double share_of_bound(const Ball& truth, const Point& value, const Magnitude& error, double roundings) {
  Ball miss;
  acb_sub(miss, truth, value, 256);
  Magnitude size;
  acb_get_mag(size, miss);
  Magnitude bound = lower_modulus(to_wide(value) * (roundings * unit_roundoff));
  mag_add_lower(bound, bound, error);
  mag_div(size, size, bound);
  return mag_get_d(size);
}

Point random_point(Random& random, std::int64_t exponent) {
  const double real = random.uniform();
  return to_double_point(Wide({real, random.between(0, 3) == 0 ? 0 : random.uniform()}, exponent));
}

/// Coefficients of up to `bits` bits, some zero, times factors that vanish near the `points`, so that much
/// cancels.
GaussianPoly hard_polynomial(Random& random, long bits, std::span<const Point> points) {
  std::vector<GaussianRational> c(static_cast<std::size_t>(random.between(1, 25)), {1, 0});
  const bool complex = random.between(0, 1) == 0;
  for (GaussianRational& term : c) {
    term = random.fraction(1000, complex) *
           GaussianRational{mpq_class(1) << static_cast<ulong>(random.between(0, bits)), 0};
    if (&term != &c.back() && random.between(0, 4) == 0) term = {};
  }
  Polynomial p = Polynomial::from_ascending(c);
  for (const Point& z : points) {
    const Complex root = to_wide(z).in_units(0) * (1 + 0x1p-40 * random.uniform());
    p = p * Polynomial::from_ascending({complex ? -root : -root.real(), 1});
  }
  return primitive(p);
}

std::vector<Point> random_points(Random& random, std::size_t count, std::int64_t exponent) {
  std::vector<Point> points(count);
  for (Point& z : points) z = random_point(random, exponent);
  return points;
}

}  // namespace

TEST_CASE("the double-double bound holds, through cancellation, underflow and overflow") {
  for_each_target([] {
    Random random(3);
    double closest = 0;
    int finite = 0;
    for (int trial = 0; trial < 300; ++trial) {
      const std::vector<Point> points =
          random_points(random, batch_size, trial % 3 == 0 ? random.between(-60, 60) : 1);
      const GaussianPoly p = hard_polynomial(random, trial % 2 == 0 ? 4 : 1200, std::span(points).first(2));
      const std::int64_t unit = p.height() + (trial % 5 == 0 ? random.between(-1020, 1100) : 0);
      std::vector<HornerTerm> terms;
      for (slong k = p.degree(); k >= 0; --k) {
        Point c;
        acb_set_fmpz_fmpz(c, p.re_at(k), p.im_at(k));
        terms.push_back(horner_term(to_double_double(c, unit)));
      }
      Batch batch;
      for (const Point& z : points) batch.high.set(batch.count++, to_wide(z).in_units(0));
      const HornerValues out = accurate_horner(terms, batch);
      for (std::size_t lane = 0; lane < batch_size; ++lane) {
        if (!is_finite(out.value[lane]) || !std::isfinite(out.error[lane])) continue;
        ++finite;
        const Ball truth = exact_value(p, points[lane]);
        closest = std::max(closest, share_of_bound(truth, to_point(Wide(out.value[lane], unit)),
                                                   lower_modulus(Wide(out.error[lane], unit)), 1));
      }
    }
    CHECK(closest <= 1);
    CHECK(closest > 0.1);
    CHECK(finite > 4000);
  });
}

TEST_CASE("both fixed-point evaluations are within their tolerance") {
  for_each_target([] {
    Random random(4);
    Context context;
    double closest = 0;
    for (int trial = 0; trial < 200; ++trial) {
      const std::vector<Point> points =
          random_points(random, 12, trial % 2 == 0 ? random.between(-300, 300) : 1);
      const GaussianPoly p = hard_polynomial(random, 2000, std::span(points).first(3));
      std::vector<ShortPoint> batch;
      std::vector<slong> tolerance;
      std::vector<Ball> truth;
      for (const Point& z : points) {
        const ShortPoint point = to_short_point(z).value();
        if (!batch.empty() && point.place != batch[0].place) continue;
        batch.push_back(point);
        truth.push_back(exact_value(p, z));
        tolerance.push_back(top_exponent(truth.back()) + random.between(-70, 20));
        const Disc value = fixed_point_horner(p, z, tolerance.back(), context).value;
        CHECK(top_exponent(value.radius) <= tolerance.back() + 1);
        closest = std::max(closest, share_of_bound(truth.back(), value.centre, value.radius, 0));
      }
      const DigitValues out = digit_horner(DigitPoly(p), batch, tolerance, context);
      for (std::size_t lane = 0; lane < batch.size(); ++lane) {
        Magnitude error;
        mag_set_ui_2exp_si(error, 1, tolerance[lane]);
        closest = std::max(closest, share_of_bound(truth[lane], to_point(out.value[lane]), error, 2));
      }
    }
    CHECK(closest <= 1);
    CHECK(closest > 1e-3);
  });
}

TEST_CASE("Weierstrass corrections and gaps hold for nodes that are plain, crowded or extreme") {
  for_each_target([] {
    Random random(5);
    Context context;
    for (int trial = 0; trial < 60; ++trial) {
      const GaussianPoly f = primitive(random.polynomial(random.between(2, 40), 1000, trial % 2 == 0));
      std::vector<Point> points{random_point(random, 1)};
      while (std::ssize(points) < f.degree()) {
        const long kind = random.between(0, 5);
        points.push_back(kind == 0
                             ? points.back() + to_wide(random_point(random, top_exponent(points.back()) -
                                                                                random.between(30, 130)))
                             : random_point(random, kind == 1 ? random.between(-2000, 2000)
                                                              : random.between(-90, 90) * (kind / 5)));
      }
      const auto values = dense_evaluator(f, context);
      WeierstrassCertificate certificate(*values, context);
      certificate.examine(points, std::vector<slong>(points.size(), 64));
      const std::span<const Correction> corrections = certificate.corrections();
      for (std::size_t i = 0; i < points.size(); ++i) {
        Ball w = exact_value(f, points[i]);
        acb_div_fmpz(w, w, f.leading(), 256);
        for (std::size_t j = 0; j < points.size(); ++j) {
          if (j == i) continue;
          Ball d;
          Magnitude distance;
          acb_sub(d, points[i], points[j], 256);
          acb_div(w, w, d, 256);
          acb_get_mag(distance, d);
          CHECK(mag_cmp(corrections[i].gap, distance) <= 0);
        }
        CHECK(share_of_bound(w, to_point(corrections[i].value), corrections[i].error, 0) <= 1);
      }
    }
  });
}
