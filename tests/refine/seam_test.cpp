// The search and the certificate run on an evaluator that has no list of exact coefficients.
#include "certify/enclosure.hpp"
#include "refine/refiner.hpp"
#include "start/aberth.hpp"
#include "support/test.hpp"
#include "support/values.hpp"

using namespace tridroot;
using namespace tridroot::detail;
using namespace tridroot::testing;

namespace {

/// f = (x - r_1) ... (x - r_n), or one of its Taylor coefficients, by exact arithmetic on the factors.
class ProductEvaluator final : public Evaluator {
 public:
  explicit ProductEvaluator(std::vector<Point> roots, slong order = 0)
      : roots_(std::move(roots)), order_(order) {}

  [[nodiscard]] slong degree() const override { return std::ssize(roots_) - order_; }
  [[nodiscard]] bool is_real() const override { return false; }
  [[nodiscard]] Wide leading() const override { return Wide(1); }
  [[nodiscard]] double nanoseconds() const override { return 1; }
  slong sample(std::span<Sample> samples, std::vector<std::size_t> rows,
               std::span<const slong> tolerance) override {
    for (const std::size_t i : rows) {
      const Disc disc = value(samples[i].point, tolerance[i] - 1);
      samples[i] = {samples[i].point, to_wide(disc.centre), disc.radius, true};
    }
    return 0;
  }
  [[nodiscard]] Disc value(const Point& z, slong tolerance) const override {
    return {expand(z)[static_cast<std::size_t>(order_)], upper_modulus(Wide(1, tolerance - 1))};
  }
  [[nodiscard]] std::unique_ptr<Evaluator> taylor_coefficient(slong order) const override {
    return std::make_unique<ProductEvaluator>(roots_, order);
  }
  [[nodiscard]] RoundedPoly rounded() const override {
    std::vector<Wide> c;
    for (const Ball& q : expand(Point())) c.push_back(to_wide(q));
    return RoundedPoly(c);
  }

 private:
  /// The coefficients of f(z + t) in t.
  [[nodiscard]] std::vector<Ball> expand(const Point& z) const {
    std::vector<Ball> q{to_point(Wide(1))};
    for (const Point& root : roots_) {
      Ball offset;
      acb_sub(offset, z, root, ARF_PREC_EXACT);
      q.insert(q.begin(), Ball());
      for (std::size_t j = 0; j + 1 < q.size(); ++j) acb_addmul(q[j], q[j + 1], offset, ARF_PREC_EXACT);
    }
    return q;
  }

  std::vector<Point> roots_;
  slong order_;
};

}  // namespace

TEST_CASE("a second evaluator serves the start, the cluster restart, Newton's steps and the certificate") {
  std::vector<Point> roots = to_points({{0.5, 2}, -3, {7, -1}, 1, 1, 1});
  roots[4] = roots[4] + Wide(1, -700);
  roots[5] = roots[5] + Wide({0, 1}, -700);
  ProductEvaluator f(roots);
  Context context;
  std::vector<Point> starts;
  for (const Wide& z : aberth(f.rounded(), context)) starts.push_back(to_double_point(z));
  Refiner refiner(f, starts, 2000, context);
  const std::span<const Disc> discs = refiner.certify().discs();
  for (const Point& root : roots) {
    CHECK(std::count_if(discs.begin(), discs.end(), [&](const Disc& disc) {
            return mag_cmp(upper_modulus(difference(disc.centre, root)), disc.radius) <= 0 &&
                   accuracy(disc) >= 2000;
          }) == 1);
  }
  CHECK(refiner.rounds() < 8);  // secular steps alone would take about 40
}
