// The error bounds of the recurrence and of the local series, against the exact polynomials.
#include <vector>

#include "algebra/bases.hpp"
#include "arith/point.hpp"
#include "gauss/local_series.hpp"
#include "support/targets.hpp"
#include "support/test.hpp"

using namespace tridroot;
using namespace tridroot::detail;
using namespace tridroot::testing;

namespace {

/// f_m in powers of y, from the textbook recurrence.
class ExactMember {
 public:
  ExactMember(const Classical& weight, slong m) {
    Context context;
    const RationalPoly p =
        weight.b ? substitute(member({Recurrent::Kind::jacobi, *weight.b, weight.a}, m, context), {-1, 0},
                              {2, 0}, context)
                 : member({Recurrent::Kind::laguerre, weight.a}, m, context);
    fmpq_poly_set_fmpz_poly(f_, p.numerator.re);
    fmpq_poly_make_monic(f_, f_);
    fmpq_poly_derivative(slope_, f_);
  }

  [[nodiscard]] mpq_class value(const mpq_class& y) const { return at(f_, y); }
  [[nodiscard]] mpq_class slope(const mpq_class& y) const { return at(slope_, y); }

 private:
  static mpq_class at(const FractionPoly& f, const mpq_class& y) {
    Rational point;
    Rational value;
    fmpq_set_mpq(point, y.get_mpq_t());
    fmpq_poly_evaluate_fmpq(value, f, point);
    return to_mpq(fmpq_numref(value), fmpq_denref(value));
  }

  FractionPoly f_;
  FractionPoly slope_;
};

mpq_class exact(const mag_struct* x) {
  Float value;
  arf_set_mag(value, x);
  return to_mpq(value);
}

std::vector<Classical> some_weights() {
  return {{mpq_class(-1, 2)},
          {mpq_class(250)},
          {mpq_class(-999, 1000)},
          {mpq_class(-1, 2), mpq_class(-1, 2)},
          {mpq_class(1, 3), mpq_class(40)},
          {mpq_class(3000), mpq_class(-9, 10)}};
}

/// Checks that the root is in its ball, and that f' there is in the other.
void check_found(const RootAndSlope& found, const ExactMember& f) {
  mpq_class low = to_mpq(arb_midref(found.root)) - exact(arb_radref(found.root));
  mpq_class high = 2 * to_mpq(arb_midref(found.root)) - low;
  const int sign = sgn(f.value(high));
  REQUIRE(sgn(f.value(low)) == -sign);
  for (int halvings = 0; halvings < 12; ++halvings) {
    const mpq_class middle = (low + high) / 2;
    (sgn(f.value(middle)) == sign ? high : low) = middle;
  }
  CHECK(abs(f.slope(low) - to_mpq(arb_midref(found.slope))) <= exact(arb_radref(found.slope)));
}

}  // namespace

TEST_CASE("near a root, a value of the recurrence is off by less than the drift times the slope") {
  for_each_target([] {
    Context context;
    for (const Classical& weight : some_weights()) {
      const slong m = 45;
      const ThreeTermRecurrence recurrence(weight, m, context);
      const ExactMember f(weight, m);
      const std::vector<Float> points = recurrence.starts(context);
      for (const slong precision : {40L, kernel_bits}) {
        const std::vector<DriftedValue> values = recurrence.values(points, precision, context);
        for (std::size_t i = 0; i < points.size(); ++i) {
          const mpq_class y = to_mpq(points[i]);
          CHECK(abs(to_mpq(arb_midref(values[i].value)) - f.value(y)) <
                exact(values[i].drift) * abs(f.slope(y)));
        }
      }
    }
  });
}

TEST_CASE("the local series encloses the root and the slope, from near points and from poor ones") {
  Context context;
  Random random(5);
  long found_count = 0;
  long refused_count = 0;
  for (const Classical& weight : some_weights()) {
    for (const slong m : {2L, 3L, 9L, 30L}) {
      const ThreeTermRecurrence recurrence(weight, m, context);
      const ThreeTermRecurrence derivative(weight.of_derivative(), m - 1, context);
      const ExactMember f(weight, m);
      const std::vector<Float> roots = recurrence.starts(context);
      for (int trial = 0; trial < 40; ++trial) {
        const auto i = static_cast<std::size_t>(random.between(0, m - 1));
        const auto root = [&](std::size_t k) { return arf_get_d(roots[k], ARF_RND_NEAR); };
        const double spacing = std::min(i > 0 ? root(i) - root(i - 1) : HUGE_VAL,
                                        i + 1 < roots.size() ? root(i + 1) - root(i) : HUGE_VAL);
        const double offset = spacing * scale(random.uniform(), -random.between(1, 30));
        std::vector<Float> point(1);
        arf_set_d(point[0], root(i) + offset);
        const slong precision = random.between(25, 200);
        const Probe probe = probe_of(point[0], recurrence.values(point, precision, context)[0],
                                     derivative.values(point, precision, context)[0], m, precision);
        CHECK(mag_get_d(probe.reach) > 0.999 * std::abs(offset) - 1e-13 * root(roots.size() - 1));
        double crowding = 0;
        for (std::size_t k = 0; k < roots.size(); ++k)
          crowding += k == i ? 0 : 1.001 / std::abs(root(i) + offset - root(k));
        const auto found = root_near(probe, upper_modulus(Wide(crowding)), weight, m);
        ++(found ? found_count : refused_count);
        if (found) check_found(*found, f);
      }
    }
  }
  CHECK(found_count > 500);
  CHECK(refused_count > 50);
}
