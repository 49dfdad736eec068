#include <algorithm>
#include <numbers>

#include "support/matrices.hpp"
#include "support/test.hpp"

using namespace tridroot;
using namespace tridroot::testing;

namespace {

ChebyshevSeries random_series(std::uint64_t seed, long degree, double decay = 0) {
  Random random(seed);
  std::vector<double> a;
  for (long k = 0; k <= degree; ++k)
    a.push_back(random.uniform() * std::exp(-decay * static_cast<double>(k)));
  return ChebyshevSeries::from_coefficients(a);
}

ChebyshevSeries pure(std::size_t degree) {
  std::vector<int> a(degree + 1);
  a.back() = 1;
  return ChebyshevSeries::from_coefficients(a);
}

}  // namespace

TEST_CASE("the change of basis is exact both ways, on any domain") {
  CHECK(to_powers(pure(9)) == generate("chebyshev", 9));
  CHECK(ChebyshevSeries::from_powers(poly("x^4")) ==
        ChebyshevSeries::from_coefficients({0.375, 0.0, 0.5, 0.0, 0.125}));
  CHECK(to_powers(ChebyshevSeries::from_coefficients({0, 0, 1}, {0, 1})) == poly("8x^2 - 8x + 1"));
  const Interval domain{mpq_class(-2, 3), 5};
  for (const long degree : {0, 1, 2, 7, 30}) {
    const Polynomial p = Random(4).polynomial(degree, 99, true);
    CHECK(to_powers(ChebyshevSeries::from_powers(p, domain)) == p);
  }
  CHECK_THROWS_AS(static_cast<void>(ChebyshevSeries::from_coefficients({1}, {1, 1})), InputError);
}

TEST_CASE("Clenshaw's sum, the derivative and the interpolant agree with the polynomial") {
  const ChebyshevSeries s = ChebyshevSeries::from_powers(poly("x^5 - 2i x^2 + 3"), {1, 4});
  CHECK(std::abs(s(2.0) - std::complex(35.0, -8.0)) < 1e-12);
  CHECK(to_powers(s.derivative()) == poly("5x^4 - 4i x"));
  CHECK(pure(0).derivative().degree() == -1);
  // exp(x) = I_0(1) + 2 sum I_k(1) T_k(x)
  const ChebyshevSeries e = ChebyshevSeries::interpolate([](double x) { return std::exp(x); }, 21);
  for (std::size_t k = 0; k <= 21; ++k)
    CHECK(std::abs(e.coefficient(k).re.get_d() - (k == 0 ? 1 : 2) * std::cyl_bessel_i(k, 1.0)) < 2e-15);
}

TEST_CASE("a tiny leading coefficient keeps its value far from the domain") {
  CHECK(ChebyshevSeries::from_coefficients({1.0, 1e-200})(1e200).real() == doctest::Approx(2));
}

TEST_CASE("the colleague matrix has the series as its characteristic polynomial") {
  for (const long degree : {1, 2, 5}) {
    const ChebyshevSeries s = ChebyshevSeries::from_powers(Random(2).polynomial(degree, 9, true));
    CHECK(characteristic_polynomial(colleague_matrix(s)) == monic(to_powers(s)));
  }
  CHECK_HAS(explain(ChebyshevSeries::from_coefficients({1, 2, 3, 4})), "-1/8  1/4  -3/8");
}

TEST_CASE("QR finds all roots, with a half-size matrix for an even or an odd series") {
  for (const char* text :
       {"(x^2-1/4)(x^2+3)(x^2-2)", "x (x^2-1/4)(x^2+3)(x^2-2)", "(x-1/3)(x^2+x+1)(x-i)", "x"}) {
    CHECK(grade(poly(text), colleague_roots(ChebyshevSeries::from_powers(poly(text)))).passes(1e-13));
  }
  // The order 8192 is above the limit on a dense matrix, so this passes only if an even series is halved.
  CHECK(colleague_roots(pure(8192)).size() == 8192);
}

TEST_CASE("a series is solved with the full guarantee, by every method") {
  for (std::uint64_t seed = 0; seed < 36; ++seed) {
    CAPTURE(seed);
    const Product product = seeded_case(static_cast<Kind>(seed % kind_count), seed / kind_count);
    const Interval domain = seed % 4 == 0
                                ? Interval{-1, 1}
                                : Interval{mpq_class(static_cast<long>(seed % 3) - 1), mpq_class(7, 3)};
    const ChebyshevSeries s = ChebyshevSeries::from_powers(multiply_out(product), domain);
    for (const Method method : {Method::automatic, Method::colleague, Method::tridiagonal}) {
      const Solution solution = solve(s, {.method = method});
      CHECK(fault(solution, product) == "");
      CHECK(verify(report(solution, Format::json)).fault == "");
    }
  }
}

TEST_CASE("multiple roots at an end, at the middle and elsewhere are exact") {
  for (const char* root : {"1", "0", "-1", "1/3", "5/4", "i"}) {
    for (unsigned long k = 1; k <= 5; ++k) {
      const Solution s = solve(ChebyshevSeries::from_powers(poly("x - (" + std::string(root) + ")").pow(k)));
      REQUIRE(s.roots.size() == 1);
      CHECK(s.roots[0].exact == number(root));
      CHECK(std::cmp_equal(s.roots[0].multiplicity, k));
    }
  }
}

TEST_CASE("a leading coefficient as small as rounding error spoils neither solve nor real_roots") {
  const AnyPolynomial s = parse("0.61394304729989, 0, -1, 0, -0.0018460972984156861, -4e-16",
                                {.basis = Basis::chebyshev, .domain = Interval{0, 1}});
  const Solution proved = solve(s, {.digits = 22, .interval = Interval{0, 1}});
  const std::vector<RealRoot> fast = real_roots(std::get<ChebyshevSeries>(s));
  REQUIRE(proved.roots.size() == 2);
  REQUIRE(fast.size() == 2);
  for (const std::size_t k : {0U, 1U}) {
    const mpq_class root = number(k == 0 ? "0.05077908989032346995" : "0.94922091010967660161").re;
    CHECK((abs(proved.roots[k].re.to_rational() - root) < power_of_ten(-20)));
    CHECK(std::abs(fast[k].x - root.get_d()) < 3e-16);
  }
}

TEST_CASE("real_roots finds the zeros of T_n, with Boyd and Gally's sensitivity 1 / |f'|") {
  for (const std::size_t n : {7U, 51U, 1000U}) {
    const std::vector<RealRoot> roots = real_roots(pure(n));
    REQUIRE(roots.size() == n);
    for (std::size_t k = 0; k < n; ++k) {
      const double angle = std::numbers::pi * (static_cast<double>(k) + 0.5) / static_cast<double>(n);
      CHECK(std::abs(roots[k].x + std::cos(angle)) < 1e-15);
      CHECK(std::abs(roots[k].sensitivity * static_cast<double>(n) / std::sin(angle) - 1) < 1e-9);
    }
  }
}

TEST_CASE("real_roots agrees with the proved solve on random series") {
  for (std::uint64_t seed = 0; seed < 24; ++seed) {
    const ChebyshevSeries s = random_series(seed, 20 + 25 * static_cast<long>(seed), seed % 3 == 0 ? 0.3 : 0);
    const std::vector<Root> proved = solve(s, {.interval = s.domain()}).roots;
    const std::vector<RealRoot> fast = real_roots(s);
    REQUIRE(fast.size() == proved.size());
    for (std::size_t k = 0; k < fast.size(); ++k)
      CHECK(std::abs(fast[k].x - proved[k].re.to_double()) < 1e-14);
  }
}

TEST_CASE("tau decides what counts as on the interval") {
  const ChebyshevSeries off = ChebyshevSeries::from_powers(poly("(x^2 + 1e-10)(x - 1.00001)"));
  CHECK(real_roots(off).empty());
  CHECK(real_roots(off, {.tau = 1e-4}).size() == 3);
  CHECK(real_roots(ChebyshevSeries::from_powers(poly("(x - 1)^2 (x + 1/3)^2"))).size() == 4);
  CHECK(real_roots(ChebyshevSeries::from_powers(poly("(x - 1)^5")), {.tau = 1e-2, .polish = false}).size() ==
        5);
}

TEST_CASE("roots barely off the axis take only the precision needed to prove that they are not real") {
  // The roots are about 2^-2000 off the real axis, and one is as near as that to an end of the domain.
  const Solution s = solve(parse("0, 2, -3, 1, 1e-600i", {.basis = Basis::chebyshev}));
  CHECK(std::none_of(s.roots.begin(), s.roots.end(), [](const Root& root) { return root.real; }));
  CHECK(s.statistics.factors.at(0).bits < 16 * 2000);
}
