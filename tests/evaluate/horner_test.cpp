// The proved bounds of Horner's rule, against exact arithmetic, on every vector target.
#include "evaluate/accurate_horner.hpp"
#include "evaluate/digit_horner.hpp"
#include "evaluate/fixed_point.hpp"
#include "support/targets.hpp"
#include "support/test.hpp"
#include "support/values.hpp"

using namespace tridroot;
using namespace tridroot::detail;
using namespace tridroot::testing;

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
