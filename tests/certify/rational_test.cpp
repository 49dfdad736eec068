// Exact roots. Each polynomial is built from the rational roots that it must give.
#include <set>

#include "algebra/rational_poly.hpp"
#include "certify/rational.hpp"
#include "exact/rational_roots.hpp"
#include "exact/residues.hpp"
#include "support/test.hpp"
#include "tridroot/solve.hpp"

using namespace tridroot;
using namespace tridroot::detail;
using namespace tridroot::testing;

namespace {

using Numbers = std::vector<GaussianRational>;

mpq_class ratio(const mpz_class& a, const mpz_class& b) { return mpq_class(a) / b; }

Polynomial with_roots(const Numbers& roots) {
  Polynomial p = poly("1");
  for (const GaussianRational& z : roots) p = p * PolynomialAccess::wrap(from_coefficients({-z, {1, 0}}));
  return p;
}

/// Checks that the exact roots of p are these, and that each is in the disc that it is given with.
void check_exact_roots(const AnyPolynomial& p, const Numbers& roots) {
  std::multiset<std::string> expected;
  std::multiset<std::string> found;
  for (const GaussianRational& z : roots) expected.insert(z.str());
  for (const Root& root : solve(p).roots) {
    if (!root.exact) continue;
    found.insert(root.exact->str());
    CHECK(abs(root.exact->re - root.re.to_rational()) <= root.radius.to_rational());
    CHECK(abs(root.exact->im - root.im.to_rational()) <= root.radius.to_rational());
  }
  CHECK(found == expected);
}

/// Distinct fractions, with as many pairs of conjugates if asked.
Numbers fractions(long count, bool with_pairs) {
  Numbers roots;
  for (long k = 1; k <= count; ++k) {
    roots.push_back({ratio(k * k - 50, 2 * k + 101), 0});
    for (const long sign : {-1, 1}) {
      if (with_pairs) roots.push_back({ratio(k - 7, k + 30), ratio(sign * k, 3 * k + 1)});
    }
  }
  return roots;
}

Numbers integers(long first, long last) {
  Numbers roots;
  for (long k = first; k <= last; ++k) roots.push_back({k, 0});
  return roots;
}

}  // namespace

TEST_CASE("every rational root is found, whether all, many or few of the roots are rational") {
  for (const long count : {2, 30}) {
    for (const bool with_pairs : {false, true}) {
      const Numbers roots = fractions(count, with_pairs);
      // By Eisenstein's criterion at 2, the factors of the rest are irreducible.
      for (const char* rest : {"1", "3^90 x^41 + 2x + 2", "(5x^2 - 2) (7x^2 - 2) (35x^2 - 2)"})
        check_exact_roots(with_roots(roots) * poly(rest), roots);
    }
  }
}

TEST_CASE("Gaussian rational roots of a complex polynomial are found") {
  Numbers roots;
  for (long k = 1; k <= 30; ++k) roots.push_back({ratio(k - 9, k + 1), ratio(k, 2 * k + 3)});
  check_exact_roots(with_roots(roots), roots);
  check_exact_roots(with_roots(roots) * poly("x^3 - 2i"), roots);
}

TEST_CASE("rational roots with long denominators are found, even one far longer than the rest") {
  Numbers roots;
  mpz_class power = mpz_class(1) << 100;
  for (long k = 1; k <= 40; ++k, power *= 3) roots.push_back({k + ratio(1, power), 0});
  check_exact_roots(with_roots(roots), roots);
  roots.push_back({ratio(1, 3) + ratio(1, (mpz_class(1) << 4000) + 1), 0});
  check_exact_roots(with_roots(roots) * poly("x^2 - 2"), roots);
}

TEST_CASE("rational roots are found through a power of x, and in a series") {
  Numbers roots;
  for (long k = 1; k <= 12; ++k) {
    const mpq_class x = ratio(k, 7 * k + 1000);
    roots.insert(roots.end(), {{x, 0}, {-x, 0}, {0, x}, {0, -x}});
  }
  check_exact_roots(with_roots(roots) * poly("x^4 - 2"), roots);

  roots = fractions(12, true);
  for (const char* rest : {"1", "3x^2 - 2"}) {
    // The Laurent form is the product of z^2 - 2 x z + 1 over the roots x, and 3z^4 - 2z^2 + 3 for the rest.
    Polynomial laurent = poly(rest[1] == 0 ? "1" : "3x^4 - 2x^2 + 3");
    for (const GaussianRational& x : roots)
      laurent = laurent * PolynomialAccess::wrap(from_coefficients({{1, 0}, -(x + x), {1, 0}}));
    const auto n = static_cast<std::size_t>(laurent.degree() / 2);
    std::vector<Coefficient> series{GaussianRational{laurent.coefficient(n).re / 2, 0}};
    for (std::size_t k = 1; k <= n; ++k) series.emplace_back(laurent.coefficient(n + k));
    check_exact_roots(ChebyshevSeries::from_coefficients(series), roots);
  }
}

TEST_CASE("roots that are all but integers are not called exact") {
  // At an integer, the product of 60 consecutive integers is never -1.
  check_exact_roots(with_roots(integers(1, 10)) * (with_roots(integers(11, 70)) + poly("1")),
                    integers(1, 10));
}

TEST_CASE("candidates that are roots only modulo the prime of the first test are refused") {
  Context context;
  const std::string prime = std::to_string(first_large_prime.prime);
  const Polynomial rest = with_roots(integers(6, 20)) + poly(prime);
  std::vector<Candidate> candidates;
  for (const GaussianRational& z : integers(1, 20)) candidates.push_back({z});
  std::vector<bool> expected(20);
  std::fill_n(expected.begin(), 5, true);
  GaussianPoly f = primitive(with_roots(integers(1, 5)) * rest);
  CHECK(divide_out_roots(f, candidates, Variable::plain, context) == expected);
  CHECK(f == primitive(rest));
}

TEST_CASE("a root is found though that prime is its denominator") {
  Numbers roots = integers(1, 40);
  roots.push_back({ratio(1, first_large_prime.prime), 0});
  Context context;
  std::vector<Candidate> candidates;
  for (const GaussianRational& z : roots) candidates.push_back({z});
  GaussianPoly f = primitive(with_roots(roots) * poly("x^2 - 2"));
  CHECK(divide_out_roots(f, candidates, Variable::plain, context) == std::vector<bool>(41, true));
  CHECK(f == primitive(poly("x^2 - 2")));
}

TEST_CASE("every short fraction is found in a sharp disc about it, and none in one beside it") {
  Random random(9);
  long found = 0;
  long invented = 0;
  const long trials = 20'000;
  for (long trial = 0; trial < trials; ++trial) {
    const GaussianRational x = random.fraction(trial % 4 == 0 ? 1000 : 1'000'000, false);
    found += static_cast<long>(short_fraction_in(to_disc(to_ball(x, random.between(56, 90)))) == x);
    const GaussianRational beside{x.re + power_of_ten(-20), 0};
    invented += static_cast<long>(short_fraction_in(to_disc(to_ball(beside, 120))).has_value());
  }
  CHECK(found == trials);
  CHECK(invented == 0);
}
