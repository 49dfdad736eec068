#include "small/bundle.hpp"

#include "arith/gaussian.hpp"
#include "small/doubles.hpp"
#include "support/doubles.hpp"
#include "support/test.hpp"

using namespace tridroot;
using namespace tridroot::detail;
using namespace tridroot::testing;

namespace {

GaussianRational exactly(const DoubleDouble& z) {
  return {mpq_class(z.high.real()) + z.low.real(), mpq_class(z.high.imag()) + z.low.imag()};
}

/// Newton's step p(z) / p'(z), for coefficients with the highest power first.
GaussianRational newton_step(const std::vector<GaussianRational>& c, const GaussianRational& z) {
  GaussianRational value;
  GaussianRational slope;
  for (const GaussianRational& coefficient : c) {
    slope = slope * z + value;
    value = value * z + coefficient;
  }
  return value / slope;
}

/// A point within `error` of a root, by Newton's method in exact arithmetic. A polynomial of degree n has a
/// root within n |p / p'| of any point.
GaussianRational root_near(const std::vector<GaussianRational>& c, GaussianRational z,
                           const mpq_class& error) {
  const mpq_class reach = error / static_cast<long>(c.size());
  const mpq_class grid = reach / 16;  // Rounding to this keeps the fractions short.
  const auto on_grid = [&](const mpq_class& x) { return mpq_class(mpz_class(x / grid) * grid); };
  for (int count = 0; count < 20; ++count) {
    const GaussianRational step = newton_step(c, z);
    if (norm(step) <= reach * reach) return z;
    z = z - GaussianRational{on_grid(step.re), on_grid(step.im)};
  }
  FAIL("Newton's method did not converge from the centre of a disc");
  return z;
}

/// Returns whether the bundle proved the roots. If so, it checks each of its claims.
bool check_discs(const std::vector<GaussianRational>& c, const std::vector<DoubleDouble>& given) {
  const std::size_t n = c.size() - 1;
  Bundle bundle(n, 1);
  for (std::size_t k = 0; k <= n; ++k) bundle.set(0, k, given[n - k]);
  bundle.solve();
  if (!bundle.is_proved(0)) return false;
  std::vector<GaussianRational> roots;
  std::vector<mpq_class> errors;
  for (std::size_t i = 0; i < n; ++i) {
    const SmallRoot root = bundle.root(0, i);
    const mpq_class& error = errors.emplace_back(mpq_class(root.radius) / (1 << 20));
    const GaussianRational& z = roots.emplace_back(root_near(c, exactly(root.centre), error));
    CHECK(norm(z - exactly(root.centre)) <= norm({root.radius - error, 0}));
    if (bundle.is_real(0) && !root.real) CHECK(abs(z.im) > error);
    if (root.real) CHECK(root.centre.high.imag() == 0);
  }
  // So the discs hold n different roots, and one about a real centre of a real polynomial holds a real root.
  for (std::size_t i = 0; i < n; ++i) {
    const SmallRoot root = bundle.root(0, i);
    for (std::size_t j = 0; j < n; ++j) {
      if (j != i) CHECK(norm(roots[j] - exactly(root.centre)) > norm({root.clearance + errors[j], 0}));
    }
  }
  return true;
}

}  // namespace

TEST_CASE("each disc of the short road holds its own root, by exact arithmetic") {
  for (std::size_t strain = 0; strain < strain_names.size(); ++strain) {
    long proved = 0;
    for (std::uint64_t seed = 0; seed < 60; ++seed) {
      CAPTURE(strain);
      CAPTURE(seed);
      Random random(seed);
      const Doubles p = seeded_doubles(static_cast<Strain>(strain), 1 + seed % 9, seed % 2 == 1, random);
      if (p.front() == 0.0 || p.back() == 0.0) continue;
      std::vector<DoubleDouble> given;
      std::vector<GaussianRational> c;
      for (const Complex z : p) c.push_back(exactly(given.emplace_back(DoubleDouble{z, {}})));
      proved += check_discs(c, given) ? 1 : 0;
    }
    CHECK(proved >= 20);
  }
}

TEST_CASE("the discs allow for coefficients that are rounded to double-double") {
  // The roots k / 3 are ill-conditioned, so the rounding moves them by far more than u^2.
  Polynomial p = poly("x - 1/3");
  for (long n = 2; n <= 16; ++n) {
    p = p * poly("x - " + std::to_string(n) + "/3");
    std::vector<GaussianRational> c;
    std::vector<DoubleDouble> given;
    for (long k = n; k >= 0; --k) {
      const mpq_class x = c.emplace_back(p.coefficient(k)).re;
      const double rough = x.get_d();
      const double high = rough + mpq_class(x - rough).get_d();
      given.push_back({high, mpq_class(x - high).get_d()});
    }
    CAPTURE(n);
    CHECK(check_discs(c, given));
  }
}

TEST_CASE("a multiple root is never proved simple") {
  for (const Doubles& p : {Doubles{1, -2, 1}, Doubles{1, 0, 2, 0, 1}, Doubles{9, 3, -5, 1},
                           Doubles{1, {0, -3}, -3, {0, 1}}, Doubles{0x1p-1074, -0x1p-573, 0x1p-74}}) {
    Bundle bundle(p.size() - 1, 1);
    set_lane(bundle, 0, p);
    bundle.solve();
    CHECK(!bundle.is_proved(0));
  }
}
