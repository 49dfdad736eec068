// What the interface promises, and what the sampler adds to any evaluator.
#include "arith/limits.hpp"
#include "evaluate/dense.hpp"
#include "evaluate/irrational.hpp"
#include "evaluate/sampler.hpp"
#include "support/test.hpp"
#include "support/values.hpp"

using namespace tridroot;
using namespace tridroot::detail;
using namespace tridroot::testing;

namespace {

/// Passes every call on, and counts the points that are sampled.
class Counting final : public Evaluator {
 public:
  explicit Counting(std::unique_ptr<Evaluator> f) : f_(std::move(f)) {}

  [[nodiscard]] slong degree() const override { return f_->degree(); }
  [[nodiscard]] bool is_real() const override { return f_->is_real(); }
  [[nodiscard]] Wide leading() const override { return f_->leading(); }
  [[nodiscard]] double nanoseconds() const override { return f_->nanoseconds(); }
  slong sample(std::span<Sample> samples, std::vector<std::size_t> rows,
               std::span<const slong> tolerance) override {
    sampled += rows.size();
    return f_->sample(samples, std::move(rows), tolerance);
  }
  [[nodiscard]] Disc value(const Point& z, slong tolerance) const override { return f_->value(z, tolerance); }
  [[nodiscard]] std::unique_ptr<Evaluator> taylor_coefficient(slong order) const override {
    return f_->taylor_coefficient(order);
  }
  [[nodiscard]] RoundedPoly rounded() const override { return f_->rounded(); }

  std::size_t sampled = 0;

 private:
  std::unique_ptr<Evaluator> f_;
};

}  // namespace

TEST_CASE("dense samples meet their tolerance and their bound, at short and at long points") {
  Random random(12);
  Context context;
  for (int trial = 0; trial < 100; ++trial) {
    std::vector<Point> points = random_points(random, 14, trial % 2 == 0 ? random.between(-300, 300) : 1);
    const GaussianPoly f = hard_polynomial(random, 600, std::span(points).first(trial % 10));
    points[0] = points[0] + Wide(1, top_exponent(points[0]) - 150);
    std::vector<Ball> truth;
    std::vector<slong> tolerance;
    for (const Point& z : points) {
      truth.push_back(exact_value(f, z));
      tolerance.push_back(top_exponent(truth.back()) - random.between(0, 70));
    }
    const auto values = dense_evaluator(f, context);
    Sampler sampler(*values);
    const std::span<const Sample> samples = sampler.sample(points, tolerance);
    for (std::size_t i = 0; i < points.size(); ++i) {
      CHECK(samples[i].meets(tolerance[i]));
      CHECK(share_of_bound(truth[i], to_point(samples[i].value), samples[i].error, 2) <= 1);
    }
  }
}

TEST_CASE("values from rounded coefficients are within their bound of the exact ones") {
  // The evaluator sees only balls about f = g / 3^200. Its roundings are not exact, and the values of g are.
  Random random(31);
  Context context;
  Integer divisor;
  fmpz_pow_ui(divisor, integer(3), 200);
  for (int trial = 0; trial < 60; ++trial) {
    const std::vector<Point> points = random_points(random, 10, trial % 2 == 0 ? random.between(-40, 40) : 0);
    GaussianPoly g = hard_polynomial(random, 300, std::span(points).first(trial % 10));
    g = shift_powers(g, -valuation(g));
    const SymbolicPtr tree = make_symbolic({.exact = {{g, divisor}}});
    const IrrationalPoly f = Algebra(field_of({}), context).split(tree)->first;
    const slong order = std::min<slong>(trial % 4, g.degree());
    auto values = irrational_evaluator(f, max_precision, context);
    if (order > 0) values = values->taylor_coefficient(order);
    g = taylor_coefficient(g, order);
    const auto truth_of = [&](Ball z) {
      acb_div_fmpz(z, z, divisor, 40'000);
      return z;
    };
    Ball leading;
    acb_set_fmpz_fmpz(leading, g.re_at(g.degree()), g.im_at(g.degree()));
    CHECK(share_of_bound(truth_of(leading), to_point(values->leading()), {}, 2) <= 1);
    std::vector<Ball> truth;
    std::vector<slong> tolerance;
    for (const Point& z : points) {
      truth.push_back(truth_of(exact_value(g, z)));
      tolerance.push_back(top_exponent(truth.back()) - random.between(0, 600));
    }
    Sampler sampler(*values);
    const std::span<const Sample> samples = sampler.sample(points, tolerance);
    for (std::size_t i = 0; i < points.size(); ++i) {
      CHECK(samples[i].meets(tolerance[i]));
      CHECK(share_of_bound(truth[i], to_point(samples[i].value), samples[i].error, 2) <= 1);
      const Disc value = values->value(points[i], tolerance[i]);
      CHECK(mag_cmp_2exp_si(value.radius, tolerance[i]) <= 0);
      CHECK(share_of_bound(truth[i], value.centre, value.radius, 0) <= 1);
    }
  }
}

TEST_CASE("the Taylor coefficients of x^5 at 2 are those of the binomial theorem") {
  Context context;
  const GaussianPoly f = primitive(poly("x^5"));
  const std::vector<double> expected{32, 80, 80, 40, 10, 1};
  for (slong order = 0; order <= 5; ++order) {
    const Disc value = dense_evaluator(f, context)->taylor_coefficient(order)->value(to_point(Wide(2)), -100);
    CHECK(holds(value, expected[static_cast<std::size_t>(order)]));
    CHECK(mag_cmp_2exp_si(value.radius, -100) <= 0);
  }
}

TEST_CASE("the sampler spares points that stay and true conjugates, and ignores a false hint") {
  Context context;
  for (const bool real : {true, false}) {
    const GaussianPoly f = primitive(poly(real ? "x^3 - 5" : "x^3 - 5i"));
    Counting values(dense_evaluator(f, context));
    Sampler sampler(values);
    std::vector<Point> points = to_points({{1, 2}, {1, -2}, {3, -1}, {4, -1}});
    const std::vector<slong> tolerance(4, -40);
    const std::vector<std::size_t> hints{1, 0, 0, 99};
    const std::span<const Sample> samples = sampler.sample(points, tolerance, hints);
    for (std::size_t i = 0; i < points.size(); ++i)
      CHECK(share_of_bound(exact_value(f, points[i]), to_point(samples[i].value), samples[i].error, 2) <= 1);
    CHECK(std::exchange(values.sampled, 0) == (real ? 3 : 4));
    points[2] = to_point(Wide(7));
    CHECK(sampler.sample(points, tolerance, hints)[2].value.in_units(0).real() == (real ? 338 : 343));
    CHECK(values.sampled == 1);
  }
}
