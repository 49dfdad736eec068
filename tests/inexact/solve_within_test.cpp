#include <algorithm>
#include <numbers>

#include "support/rounded.hpp"
#include "support/test.hpp"

using namespace tridroot;
using namespace tridroot::testing;

namespace {

Planted planted(const std::vector<std::pair<std::string, long>>& roots) {
  Planted out;
  for (const auto& [root, multiplicity] : roots) out.emplace_back(number(root), multiplicity);
  return out;
}

/// Checks the backward error of the answer in exact arithmetic. No coefficient of p may be lost to
/// cancellation, so that each weight is |p_k|.
void check_backward_error(const Polynomial& p, const Solution& s) {
  Planted centres;
  for (const Root& root : s.roots)
    centres.emplace_back(GaussianRational{root.re.to_rational(), root.im.to_rational()}, root.multiplicity);
  const Polynomial gap = with_roots(centres) * Polynomial::from_ascending({s.fit->leading}) - p;
  const mpq_class bound = s.fit->backward_error.to_rational();
  CHECK(bound <= s.fit->tolerance);
  for (std::size_t k = 0; std::cmp_less_equal(k, p.degree()); ++k)
    CHECK((abs(gap.coefficient(k).re) <= bound * abs(p.coefficient(k).re)));
}

Solution check_recovered(const Planted& truth, int digits, Method method = Method::automatic) {
  Solution s = solve_within(rounded_to_double(with_roots(truth)), double_tolerance, {.method = method});
  CHECK(worst_error(s, truth) <= std::pow(10.0, -digits));
  CHECK(s.fit->backward_error.to_rational() <= double_tolerance);
  CHECK(verify(report(s, Format::json)).fault == "");
  return s;
}

/// The point with this modulus and angle, rounded to three decimals so that its exact powers stay short.
GaussianRational on_circle(double modulus, double angle) {
  const auto part = [](double x) { return mpq_class(mpq_class(std::lround(1000 * x)) / 1000); };
  return {part(modulus * std::cos(angle)), part(modulus * std::sin(angle))};
}

}  // namespace

TEST_CASE("multiple roots come back from doubles, with a backward error that exact arithmetic confirms") {
  const std::vector<std::pair<Planted, int>> cases{
      {planted({{"3.14", 10}}), 14},
      {planted({{"0.1", 3}}), 14},
      {planted({{"1.41421356237309504880168872420970", 20}, {"1.73205080756887729352744634150587", 10}}), 14},
      {planted({{"0.9", 18}, {"1", 10}, {"1.1", 16}}), 11}};
  for (const auto& [truth, digits] : cases) {
    for (const Method method : {Method::automatic, Method::arnoldi}) {
      check_backward_error(rounded_to_double(with_roots(truth)), check_recovered(truth, digits, method));
    }
  }
  check_recovered(planted({{"0.999", 20}, {"1", 20}, {"-0.5", 5}}), 11);
}

TEST_CASE("four roots of multiplicities 4k, 3k, 2k and k are recovered from doubles") {
  for (long k = 1; k <= 20; ++k)
    check_recovered(planted({{"1", 4 * k}, {"2", 3 * k}, {"3", 2 * k}, {"4", k}}), 13);
}

TEST_CASE("four complex roots at degree 1000, and the roots of a 32nd power, are recovered from doubles") {
  check_recovered(planted({{".3+.6i", 100}, {".1+.7i", 200}, {".7+.5i", 300}, {".3+.4i", 400}}), 12);
  Planted power;
  Random random(3);
  for (int k = 0; k < 10; ++k) {
    const double modulus = 1 + random.uniform() / 10;
    const GaussianRational z = on_circle(modulus, (k + 0.5 + random.uniform() / 3) * std::numbers::pi / 10);
    power.insert(power.end(), {{z, 32}, {{z.re, -z.im}, 32}});
  }
  check_recovered(power, 10);
}

TEST_CASE("a few multiple roots are recovered among many simple ones") {
  for (const int count : {50, 120}) {
    Planted truth = planted({{"0.5", 3}, {"-0.3+0.2i", 5}, {"1.5", 2}, {"0.5i", 4}, {"0.502i", 3}});
    for (int k = 0; k < count; ++k)
      truth.emplace_back(on_circle(1, 2 * std::numbers::pi * (k + 0.3) / count), 1);
    check_recovered(truth, 8);
  }
}

TEST_CASE("seeded structures of up to eight roots are recovered") {
  for (std::uint64_t seed = 0; seed < 40; ++seed) {
    if (const Planted truth = random_structure(seed); truth.size() <= 8) check_recovered(truth, 6);
  }
}

TEST_CASE("Spedicato's quartic has its double root at every small r") {
  // eta^(1/3) for eta = 2 pi / 86400 / 365.24, by PARI.
  const mpq_class y = number("0.0058393243244111863814262627505992").re;
  const mpq_class eta = y * y * y;
  const mpq_class omega = eta * number("365.24").re;
  const mpq_class big = number("1.497766e13^2").re;
  for (const char* r : {"100", "10", "1", "0.1", "0.01", "0.001", "1e-6", "0"}) {
    const mpq_class small = number(r).re * number(r).re;
    const Polynomial p =
        Polynomial::from_descending({small * y / 2, 0, -5 * big * eta / 4 - small * eta / 2 - small * omega,
                                     5 * big * eta * y / 2 + small * y * omega, -5 * big * eta * y * y / 4});
    const Solution s = solve_within(rounded_to_double(p), double_tolerance);
    REQUIRE(s.roots.size() == (small == 0 ? 1 : 3));
    CHECK(s.roots[s.roots.size() / 2].multiplicity == 2);
    CHECK(std::abs(s.roots[s.roots.size() / 2].value().real() / 0.005839324324411186 - 1) < 1e-14);
  }
}

TEST_CASE("multiple roots are recovered from 7 or 40 digits, given the matching tolerance") {
  const Planted truth = planted({{"10/11", 5}, {"20/11", 5}, {"30/11", 5}});
  for (const long digits : {7, 40}) {
    for (const char* factor : {"1", "1/7"}) {  // the second makes the leading coefficient inexact too
      const Polynomial p = rounded_to_digits(with_roots(truth) * poly(factor), digits);
      const Solution s = solve_within(p, 5 * power_of_ten(-digits));
      CHECK(worst_error(s, truth) < std::pow(10.0, static_cast<double>(2 - digits)));
      check_backward_error(p, s);
    }
  }
}

TEST_CASE("a fit may use the whole tolerance on every coefficient") {
  // This is (x - 1)^4 with relative errors of 1e-6 in alternating signs. A least-squares fit misses some
  // coefficient by about 1.5e-6, so only the minimax fit is within the tolerance.
  const Polynomial p = poly("1.000001x^4 - 3.999996x^3 + 6.000006x^2 - 3.999996x + 1.000001");
  const Solution s = solve_within(p, 1.1e-6);
  CHECK(worst_error(s, planted({{"1", 4}})) < 1e-6);
  check_backward_error(p, s);
  CHECK(solve_within(p, 0.9e-6).roots.size() > 1);
}

TEST_CASE("nothing is merged that the data keep apart") {
  Planted powers;
  for (long k = 1; k <= 8; ++k) powers.emplace_back(GaussianRational{power_of_ten(-k), 0}, 1);
  for (const Polynomial& p : {with_roots(powers), poly("(x-1)(x-1.00001)"), generate("random", 1000),
                              poly("x^3 (x-1)^2 (x+1)"), poly("7")}) {
    const Solution s = solve_within(rounded_to_double(p), double_tolerance);
    CHECK_FALSE(s.fit->merged);
    CHECK(s.fit->backward_error.is_zero());
    CHECK(s.roots.size() == solve(p).roots.size());
    CHECK(s.fit->clusters.size() == s.roots.size());
    CHECK(verify(s).fault == "");
  }
}

TEST_CASE("a coefficient that cancelled is measured against its neighbours, and a root 0 stays") {
  const Solution s = solve_within(poly("(x^2-1)^3 x^2 + 3e-16 x^5 - 1e-16 x^3"), 1e-13,
                                  {.real = true, .doubles = true, .counts = true});
  CHECK(worst_error(s, planted({{"-1", 3}, {"0", 2}, {"1", 3}})) == 0);
  CHECK(s.counts == Counts{3, 2, 3, 2, 6, 0});
  CHECK(verify(report(s, Format::json)).fault == "");
}

TEST_CASE("each cluster holds its count for polynomials at the edge of the tolerance") {
  const Polynomial p = poly("(x-1)^5 (x-3)^3 (x-7)(x-7.001)(x-20)");
  const mpq_class tolerance = power_of_ten(-10);
  const Solution s = solve_within(p, tolerance);
  CHECK(s.fit->clusters.size() == 4);
  Random random(1);
  for (int trial = 0; trial < 40; ++trial) {
    std::vector<mpq_class> c;
    for (long k = 0; k <= p.degree(); ++k) {
      const long sign = 1 - 2 * (trial < 2 ? (k + trial) % 2 : random.between(0, 1));
      c.emplace_back(p.coefficient(static_cast<std::size_t>(k)).re * (1 + sign * tolerance));
    }
    const std::vector<Root> roots = solve(Polynomial::from_ascending(c)).roots;
    for (const Cluster& cluster : s.fit->clusters) {
      const std::complex centre(cluster.re.to_double(), cluster.im.to_double());
      long inside = 0;
      for (const Root& r : roots)
        inside += std::abs(r.value() - centre) <= cluster.radius.to_double() ? r.multiplicity : 0;
      CHECK(inside == cluster.count);
    }
  }
}

TEST_CASE("the condition number of the root of (x - z)^n is 1 / sqrt(1 + 4 + ... + n^2)") {
  // Moving the root of (x - z)^n by dz changes coefficient k by (n - k) dz / z of itself.
  const Solution s = solve_within(rounded_to_double(poly("(x - 1/3)^10")), double_tolerance);
  CHECK(std::abs(s.fit->condition.to_double() - 1 / std::sqrt(385.0)) < 0.001);
  CHECK_HAS(report(s), "0.3333333333333333 ");
  CHECK_HAS(report(s), "not a fact about the input");
}

TEST_CASE("a tolerance is suggested only when rounding has split a multiple root") {
  CHECK(suggest_tolerance(solve(rounded_to_double(poly("(x-3.14)^10")))) == double_tolerance);
  CHECK(std::abs(suggest_tolerance(solve(rounded_to_digits(poly("(x-1/3)^2 (x+5)"), 9))).value_or(0) - 5e-9) <
        1e-20);
  for (const Polynomial& p : {poly("(x-3.14)^10"), poly("(x-1)(x-1.00001)"), generate("wilkinson", 20),
                              poly("(1+r)^24 - 1.25"), rounded_to_double(poly("(x-1/3)(x-2/7)(x^2+1/9)"))}) {
    CHECK_FALSE(suggest_tolerance(solve(p)));
  }
}

TEST_CASE("a tolerance must be above 0 and at most a half") {
  for (const double tolerance : {0.0, -1e-3, 0.6})
    CHECK_THROWS_AS(static_cast<void>(solve_within(poly("x"), tolerance)), InputError);
  CHECK(solve_within(poly("(x-1)(x-2)(x-3)"), 0.5).roots.size() == 1);
}
