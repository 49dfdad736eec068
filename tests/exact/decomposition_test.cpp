#include "exact/decomposition.hpp"
#include "support/test.hpp"

using namespace tridroot;
using namespace tridroot::detail;
using namespace tridroot::testing;

namespace {

const FactorPlan by_euclid{true, [](const GaussianPoly&) { return true; }};

}  // namespace

TEST_CASE("a decomposition takes out the root 0 and powers of x, and sets the real roots apart") {
  Context context;
  const Decomposition d = decompose(poly("x^3 (x^2 - 2) (x^2 - i) (x^6 - 5)^2"), by_euclid, context);
  CHECK(d.zero_multiplicity == 3);
  const std::vector<std::tuple<std::string, slong, slong>> expected{
      {"x - i", 2, 1}, {"x - 2", 2, 1}, {"x - 5", 6, 2}};
  REQUIRE(d.factors.size() == expected.size());
  for (std::size_t i = 0; i < expected.size(); ++i) {
    const auto& [g, k, multiplicity] = expected[i];
    CHECK(d.factors[i].g.polynomial == primitive(poly(g)));
    CHECK(d.factors[i].via.k == k);
    CHECK(d.factors[i].g.multiplicity == multiplicity);
  }
}

TEST_CASE("T_6 is the Laurent form z^12 + 1, which gives six roots") {
  Context context;
  const Decomposition d =
      decompose(ChebyshevSeries::from_coefficients({0, 0, 0, 0, 0, 0, 1}), by_euclid, context);
  REQUIRE(d.factors.size() == 1);
  CHECK(d.factors[0].g.polynomial == primitive(poly("x + 1")));
  CHECK(d.factors[0].via.k == 12);
  CHECK(d.factors[0].root_count() == 6);
}

TEST_CASE("the test of a rational root does not keep a quotient that would fill memory") {
  // The quotient of x^n - 2^n by x - 2 has n^2 / 2 bits: 100 MB at this n.
  Context context;
  const Division large =
      divide_by_root(primitive(poly("x^40000 - 2^40000")), {2, 0}, Variable::plain, context);
  CHECK(large.exact);
  CHECK_FALSE(large.quotient);
  CHECK(divide_by_root(primitive(poly("x^3 - 8")), {2, 0}, Variable::plain, context).quotient ==
        primitive(poly("x^2 + 2x + 4")));
}
