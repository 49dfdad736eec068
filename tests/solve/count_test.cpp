// The polynomials are given by their factors, so the counts can be read from them.
#include "support/test.hpp"

using namespace tridroot;
using namespace tridroot::testing;

TEST_CASE("roots are counted with and without multiplicity") {
  const Polynomial p = poly("x^2 (x-1)^3 (x^2-2) (x^2+1)^4");
  for (const AnyPolynomial& form : std::vector<AnyPolynomial>{p, ChebyshevSeries::from_powers(p, {-1, 1})}) {
    CHECK(count_roots(form) == RootCount{6, 15});
    CHECK(count_roots(form, {.real = true}) == RootCount{4, 7});
    CHECK(count_roots(form, {.interval = Interval{1, Interval::infinity()}}) == RootCount{2, 4});
    CHECK(count_roots(form, {.within = ClosedDisc{{0, 1}, 1}}) == RootCount{2, 6});
  }
  CHECK(count_roots(poly("7")) == RootCount{});
  CHECK_HAS(message_of<InputError>([] { return count_roots(Polynomial()); }), "zero");
}

TEST_CASE("of a problem, the zeros in lowest terms are counted") {
  CHECK(count_roots(Problem::parse("(x-1)^3 (x-2) / ((x-1)(x-5))")) == RootCount{2, 3});
  const Problem irrational = Problem::parse("x (x - sqrt(2))^2 (x^2 + pi)");
  CHECK(count_roots(irrational) == RootCount{4, 5});
  CHECK(count_roots(irrational, {.real = true}) == RootCount{2, 3});
}
