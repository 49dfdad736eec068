// The bounds of windows, of the Fourier transform and of jets, against exact arithmetic.
#include <numbers>

#include "certify/local.hpp"
#include "evaluate/rings.hpp"
#include "evaluate/sparse.hpp"
#include "support/targets.hpp"
#include "support/test.hpp"
#include "support/values.hpp"

using namespace tridroot;
using namespace tridroot::detail;
using namespace tridroot::testing;

namespace {

constexpr slong oracle_bits = 400;

/// Calls check(jet, i) at each point in rings of both grains, and returns the number of points that were
/// visited.
template <class Check>
std::size_t for_each_jet(const GaussianPoly& f, std::span<const Complex> points, bool tables,
                         const Check& check) {
  Context context({.threads = 1});
  if (tables) context.force_long_road();
  const Terms terms(f);
  std::size_t count = 0;
  for (const Grain grain : {Grain::coarse, Grain::fine}) {
    Rings(terms, Words::two, 100, grain, context)
        .visit(points, [&](const Ring& ring, std::span<const std::size_t> rows) {
          LanePoints z;
          for (std::size_t lane = 0; lane < rows.size(); ++lane) z[lane] = {points[rows[lane]], 0};
          const auto jets = ring.jets_at(std::span(z).first(rows.size()));
          CHECK((ring.has_table() || !tables));
          for (std::size_t lane = 0; lane < rows.size(); ++lane, ++count) check(jets[lane], rows[lane]);
        });
  }
  return count / 2;
}

}  // namespace

TEST_CASE("the terms outside a window are as small as it says") {
  Random random(31);
  for (int trial = 0; trial < 300; ++trial) {
    const GaussianPoly f = shaped_polynomial(random, random.between(2, 300));
    const Terms terms(f);
    const long low = random.between(-12, 12);
    const long high = low + random.between(0, 2);
    const slong bits = random.between(2, 100);
    const Window window = terms.window(static_cast<double>(low), static_cast<double>(high), bits);
    for (long s = low; s <= high; ++s) {
      Magnitude outside;
      for (slong k = 0; k <= f.degree(); ++k) {
        if (k >= window.front().power && k <= window.back().power) continue;
        Ball term;
        Magnitude size;
        acb_set_fmpz_fmpz(term, f.re_at(k), f.im_at(k));
        acb_mul_2exp_si(term, term, k * s);
        acb_get_mag(size, term);
        mag_add(outside, outside, size);
      }
      CHECK(mag_cmp_2exp_si(outside, std::lround(terms.top(static_cast<double>(s))) - bits) < 0);
    }
  }
}

TEST_CASE("the bound on the roots holds where it is nearly reached") {
  // x^n = 2^k (x^(n-1) + 2^k x^(n-2) + ...) has a root just below 2^(k + 1).
  for (const long k : {0, 1, 7}) {
    std::vector<GaussianRational> c{{1, 0}};
    for (long j = 1; j <= 30; ++j) c.insert(c.begin(), {1 - (mpq_class(2) << static_cast<ulong>(j * k)), 0});
    const Polynomial p = Polynomial::from_ascending(c);
    const GaussianPoly f = primitive(p);
    const double largest = solve(p).roots.back().re.to_double();
    CHECK(largest < std::ldexp(1, static_cast<int>(Terms(f).root_bound())));
    CHECK(largest > std::ldexp(1, static_cast<int>(Terms(f).root_bound()) - 2));
  }
}

TEST_CASE("each sum of the Fourier transform is within its bound") {
  for_each_target([] {
    Random random(32);
    Context context;
    for (const std::size_t order : {128, 1024, 1 << 15}) {
      const std::size_t count = order / 2 - (order == 1024 ? 101 : 0);
      LaneArray d(count, Words::two);
      double size = 0;
      for (std::size_t j = 0; j < count; ++j) {
        const Complex high(random.uniform(), random.uniform());
        d.set(j, {high, high * random.uniform() * unit_roundoff});
        size += std::abs(high);
      }
      const LaneArray table = Fourier(order, Words::two).transform(d, context);
      std::vector<Ball> roots(order);
      _acb_vec_unit_roots(roots[0], static_cast<slong>(order), static_cast<slong>(order), oracle_bits);
      for (int sample = 0; sample < 6; ++sample) {
        const auto k = static_cast<std::size_t>(random.between(0, static_cast<long>(order) - 1));
        Ball sum;
        for (std::size_t j = 0; j < count; ++j)
          acb_addmul(sum, to_point(d[j]), roots[(j - count / 2) * k % order], oracle_bits);
        CHECK(share_of_bound(sum, to_point(table[k]), lower_modulus(Wide(58 * size, -100)), 0) <= 1);
      }
    }
  });
}

TEST_CASE("a jet allows for the zero of g at a planted root, on it and beside it") {
  for_each_target([] {
    Random random(33);
    for (int trial = 0; trial < 24; ++trial) {
      const long degree = trial < 20 ? random.between(1, 600) : 3000;
      // The roots are spread over several rings, and so come near their borders.
      const double spread = trial % 3 == 0 ? 3 : 60.0 / static_cast<double>(degree + 20);
      std::vector<Complex> roots(4);
      GaussianPoly f = shaped_polynomial(random, degree);
      for (Complex& root : roots) {
        root = std::polar(std::exp2(spread * random.uniform()), std::numbers::pi * random.uniform());
        f = f * primitive(Polynomial::from_ascending({-root, 1}));
      }
      for (const double nearness : {0.0, 0x1p-48, 0x1p-34}) {
        std::vector<Complex> points;
        for (const Complex root : roots)
          points.push_back(root * (1.0 + nearness * Complex(0.6, random.uniform())));
        const auto check = [&](const Jet& jet, std::size_t i) {
          Ball t;  // root = point e^t
          acb_div(t, to_point(Wide(roots[i])), to_point(Wide(points[i])), oracle_bits);
          acb_log(t, t, oracle_bits);
          const double reach = std::abs(to_wide(t).in_units(0)) + Jet::blur;
          const double bound = jet.error + std::abs(jet.slope) * Jet::blur + jet.slope_error * reach +
                               jet.curvature * reach * reach;
          acb_mul(t, t, to_point(Wide(-jet.slope)), oracle_bits);
          CHECK(share_of_bound(t, to_point(Wide(jet.value)), lower_modulus(Wide(bound)), 0) <= 1);
          // The bound is of use, too.
          if (nearness == 0) CHECK(relative_radius(jet) < 0x1p-55);
        };
        for (const bool tables : {false, true})
          CHECK(for_each_jet(f, points, tables, check) == points.size());
      }
    }
  });
}

TEST_CASE("a jet proves no disc away from the roots, or at a double one") {
  const GaussianPoly f = primitive(poly("(x - 3/4)^2 (x^40 - 2)"));
  const std::vector<Complex> points{0.75, 0.75 + 0x1p-50, {0.3, 0.9}, 5};
  for (const bool tables : {false, true}) {
    const auto check = [](const Jet& jet, std::size_t) { CHECK(std::isinf(relative_radius(jet))); };
    CHECK(for_each_jet(f, points, tables, check) == points.size());
  }
}

TEST_CASE("a ring says nothing of a point outside it") {
  Context context;
  const GaussianPoly f = primitive(poly("x^3 - 8"));
  const Terms terms(f);
  const Ring ring(terms, RingPlan(terms, 0, 100, Grain::coarse), Words::two, nullptr, context);
  const std::vector<DoubleDouble> points{{2, 0}, {0, 0}, {NAN, 0}};
  for (const Jet& jet : ring.jets_at(points)) CHECK(std::isinf(jet.error));
}

TEST_CASE("a sparse evaluator and its derivatives meet their tolerance") {
  Random random(34);
  Context context;
  const GaussianPoly f = primitive(poly("(2+i) x^4001 - 10^50 x^1017 + 3x - 7i"));
  REQUIRE(is_sparse(f));
  CHECK_FALSE(is_sparse(primitive(random.polynomial(4001, 9, false))));
  const auto values = sparse_evaluator(f, context);
  for (const slong order : {0, 1, 2, 1018}) {
    const auto derivative = values->taylor_coefficient(order);
    const Point z = random_point(random, random.between(-1, 1));
    const Ball truth = exact_value(taylor_coefficient(f, order), z);
    const slong tolerance = top_exponent(truth) - random.between(0, 500);
    const Disc value = derivative->value(z, tolerance);
    CHECK(mag_cmp_2exp_si(value.radius, tolerance) <= 0);
    CHECK(acb_contains(to_ball(value), truth) != 0);
    CHECK(derivative->degree() == f.degree() - order);
  }
}
