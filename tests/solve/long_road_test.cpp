// Whole solves at degrees that take the long road, and what happens where it has a doubt.
#include <numbers>

#include "support/roads.hpp"
#include "support/test.hpp"
#include "support/values.hpp"

using namespace tridroot;
using namespace tridroot::testing;

namespace {

/// Whether Arb finds a root of p in the disc, by Newton's iteration and the bound n |p / p'|.
bool arb_finds_root(const GaussianPoly& f, const Root& root) {
  constexpr slong bits = 400;
  BallPoly p;
  acb_poly_set2_fmpz_poly(p, f.re, f.im, ARF_PREC_EXACT);
  const Ball centre = to_ball({root.re.to_rational(), root.im.to_rational()}, bits);
  Ball z = centre;
  Ball step;
  Ball derivative;
  for (int count = 0; count < 4; ++count) {
    acb_sub(z, z, step, bits);
    acb_get_mid(z, z);
    acb_poly_evaluate2_rectangular(step, derivative, p, z, bits);
    acb_div(step, step, derivative, bits);
  }
  Magnitude reach;
  Magnitude radius;
  acb_get_mag(reach, step);
  mag_mul_ui(reach, reach, static_cast<ulong>(f.degree()));
  acb_sub(z, z, centre, bits);
  acb_add_error_mag(z, reach);
  acb_get_mag(reach, z);
  acb_get_mag_lower(radius, to_ball({root.radius.to_rational(), 0}, bits));
  return mag_cmp(reach, radius) <= 0;
}

/// Checks that the long road gave n simple roots, and has Arb look at some of them.
void check_long_road(const Polynomial& p, const Options& options = {}) {
  const Solution solution = solve(p, options);
  CHECK(took(solution, "the long road, "));
  REQUIRE(std::ssize(solution.roots) == p.degree());
  const GaussianPoly f = primitive(p);
  for (std::size_t i = 0; i < solution.roots.size(); i += solution.roots.size() / 25)
    CHECK(arb_finds_root(f, solution.roots[i]));
  CHECK(verify(solution).fault == "");
}

/// Random coefficients times 2^log2_size(k).
template <class Size>
Polynomial with_sizes(long degree, const Size& log2_size) {
  Random random(51);
  std::vector<GaussianRational> c;
  for (long k = 0; k <= degree; ++k) {
    const auto bits = static_cast<ulong>(std::lround(log2_size(static_cast<double>(k))));
    c.push_back({mpq_class(2 * random.between(-999, 999) + 1) << bits, 0});
  }
  return Polynomial::from_ascending(c);
}

double log2_factorial(double k) {
  int sign = 0;
  return lgamma_r(k + 1, &sign) / std::numbers::ln2;
}

}  // namespace

TEST_CASE("the long road solves real, complex, elliptic, flat and sparse polynomials") {
  Random random(52);
  constexpr double n = 3000;
  check_long_road(random.polynomial(9000, 1000, false));
  check_long_road(random.polynomial(3000, 1000, true));
  check_long_road(random.polynomial(1000, 1000, false), {.digits = 21});
  check_long_road(poly("x^4001 - 3x^17 + 1"), {.digits = 60});
  // So much cancels in this one that it needs fine rings.
  check_long_road(poly("sum((k + 1)^2 x^k, k, 0, 8000)"), {.doubles = true});
  check_long_road(with_sizes(
      3000, [](double k) { return (log2_factorial(n) - log2_factorial(k) - log2_factorial(n - k)) / 2; }));
  check_long_road(with_sizes(3000, [](double k) { return (log2_factorial(n) - log2_factorial(k)) / 2; }));
  check_long_road(poly("x^20000 - 3x^17 + 1"));
}

TEST_CASE("a few roots far outside the range of double do not lose the long road") {
  const Polynomial p =
      Random(58).polynomial(700, 1000, false) * poly("(x^2 - 2*10^800) (x^2 + 5*10^60) (x^3 - 2*10^-100)");
  const Solution solution = solve(p);
  CHECK(took(solution, "the long road, "));
  REQUIRE(solution.roots.size() == 707);
  CHECK_HAS(solution.roots.back().re.str(), "1.414213562373095");
  CHECK_HAS(solution.roots.back().re.str(), "e400");
  Random random(59);
  std::vector<GaussianRational> c(701, {1, 0});
  for (std::size_t k = 0; k < 699; ++k) c[k].re = random.between(-999, 999);
  c.back() = number("10^-30");
  const Solution series = solve(ChebyshevSeries::from_coefficients(c));
  CHECK(took(series, "the long road, "));
  CHECK(series.roots.at(0).re.to_double() == doctest::Approx(-5e29));
}

TEST_CASE("the roots of 1 + x + ... + x^n are the roots of unity but 1, and the rational ones are exact") {
  constexpr long order = 4000;
  const Solution solution = solve(poly("sum(x^k, k, 0, 3999)"), {.doubles = true, .counts = true});
  CHECK(took(solution, "the long road, "));
  REQUIRE(solution.roots.size() == order - 1);
  CHECK(solution.counts->on_circle == order - 1);
  CHECK(std::ranges::count_if(solution.roots, [](const Root& r) { return r.exact.has_value(); }) == 3);
  for (long i = 0; i < order - 1; ++i) {
    const long steps = order / 2 - (i + 1) / 2;
    const auto turns = static_cast<double>(steps);
    const Complex root = std::polar(1.0, (i % 2 == 1 ? -2 : 2) * std::numbers::pi * turns / order);
    CHECK(std::abs(solution.roots[static_cast<std::size_t>(i)].value() - root) < 1e-15);
  }
}

TEST_CASE("a long Chebyshev series takes the long road") {
  // T_n + T_(n-1) = 2 cos((n - 1/2) t) cos(t / 2), for x = cos t.
  constexpr long n = 1500;
  std::vector<GaussianRational> c(n + 1);
  c[n] = c[n - 1] = {1, 0};
  const Solution known = solve(ChebyshevSeries::from_coefficients(c));
  CHECK(took(known, "the long road, "));
  REQUIRE(known.roots.size() == n);
  for (long i = 0; i < n; ++i) {
    const double root = -std::cos(std::numbers::pi * static_cast<double>(i) / (n - 0.5));
    CHECK(std::abs(known.roots[static_cast<std::size_t>(i)].value() - root) < 1e-15);
  }
  Random random(53);
  for (const bool complex : {false, true}) {
    for (GaussianRational& a : c) a = {random.between(1, 999) - 500, complex ? random.between(1, 999) : 0};
    const ChebyshevSeries series = ChebyshevSeries::from_coefficients(c);
    const Solution solution = solve(series);
    CHECK(took(solution, "the long road, "));
    CHECK(solution.roots == solve(series, {.method = Method::aberth}).roots);
  }
}

TEST_CASE("the long road gives the same bytes on any number of threads") {
  const Polynomial p = Random(54).polynomial(20000, 1000, false);
  const auto text = [&](int threads, bool local) {
    return report(solve(p, {.real = local, .control = {.threads = threads}, .local = local}), Format::json);
  };
  for (const bool local : {false, true}) CHECK(text(1, local) == text(2, local));
}

TEST_CASE("what the long road cannot settle is still solved") {
  const Polynomial rest = Random(55).polynomial(900, 1000, false);
  const auto with = [&](const std::string& factor) { return solve(rest * poly(factor)); };
  const auto root_at = [](const Solution& solution, const std::string& value) {
    const auto found = std::ranges::find(solution.roots, std::optional(number(value)), &Root::exact);
    REQUIRE(found != solution.roots.end());
    return *found;
  };
  SUBCASE("a multiple root sends it to the factors, and the large one takes the long road again") {
    const Solution solution = with("(3x - 1)^3 (x - 1)^2");
    CHECK(took(solution, "the long road, "));
    CHECK(solution.roots.size() == 902);
    CHECK(root_at(solution, "1/3").multiplicity == 3);
    CHECK(root_at(solution, "1").multiplicity == 2);
  }
  SUBCASE("a pair that double cannot part goes to the general road") {
    const Solution solution = with("(2x - 1) (2x - 1 - 10^-40)");
    CHECK(solution.roots.size() == 902);
    CHECK(took(solution, "the points of the long road"));
    CHECK(root_at(solution, "1/2").multiplicity == 1);
  }
  SUBCASE("real roots of a complex polynomial are proved real") {
    const Solution solution = solve(Random(56).polynomial(900, 1000, true) * poly("x^2 - 2"));
    CHECK(std::ranges::count_if(solution.roots, &Root::real) == 2);
  }
}

TEST_CASE("a sparse polynomial is solved on either road when a point is exactly a root") {
  for (const Method method : {Method::automatic, Method::aberth}) {
    const Solution solution = solve(poly("x^2500 - 2x^2499 + 1"), {.digits = 30, .method = method});
    REQUIRE(solution.roots.size() == 2500);
    CHECK(solution.roots[2498].exact == number("1"));
  }
}
