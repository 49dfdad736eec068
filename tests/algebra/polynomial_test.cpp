#include <list>

#include "support/test.hpp"

using namespace tridroot;
using namespace tridroot::testing;

TEST_CASE("a polynomial is built from ascending or descending coefficients of any number type") {
  const Polynomial expected = poly("2x^2 - 3");
  CHECK(Polynomial::from_descending({2, 0, -3}) == expected);
  CHECK(Polynomial::from_ascending({-3.0, 0L, mpq_class(4, 2), 0}) == expected);
  CHECK(Polynomial::from_descending(std::vector<double>{0, 2, 0, -3}) == expected);
  CHECK(Polynomial::from_ascending(std::list<mpz_class>{-3, 0, 2}) == expected);
  CHECK(Polynomial::from_ascending({std::complex(0.5, -2.0), 1}) == poly("x + 1/2 - 2i"));
  CHECK(Polynomial().degree() == -1);
  CHECK(expected.coefficient(7) == GaussianRational{});
}

TEST_CASE("a double is its exact binary value, and must be finite") {
  CHECK(Polynomial::from_ascending({0.1}) == poly("3602879701896397 / 2^55"));
  CHECK(Polynomial::from_ascending({0x1p-1074}) == poly("2^-1074"));
  CHECK_THROWS_AS(static_cast<void>(Polynomial::from_ascending({std::nan("")})), InputError);
  CHECK_THROWS_AS(static_cast<void>(Polynomial::from_ascending({std::complex(0.0, HUGE_VAL)})), InputError);
}

TEST_CASE("arithmetic keeps lowest terms") {
  CHECK(poly("(1 + i) x / 2").pow(2) == poly("i x^2 / 2"));
  CHECK(poly("x/2 + 1/3") + poly("x/2 - 1/3") == poly("x"));
  CHECK(poly("x + i") * poly("x - i") - poly("1") == poly("x^2"));
  CHECK(Polynomial().pow(0) == poly("1"));
  CHECK_THROWS_AS(static_cast<void>(poly("x + 1").pow(1'000'000)), LimitError);
}

TEST_CASE("a polynomial's text is read back exactly") {
  CHECK(poly("-x^3 + x^2/2 - 3i x/4 + 1 - i").str() == "-x^3 + (1/2)x^2 - (3i/4)x + (1-i)");
  for (std::uint64_t seed = 0; seed < 60; ++seed) {
    const Polynomial p = multiply_out(seeded_case(static_cast<Kind>(seed % kind_count), seed / kind_count));
    CHECK(poly(p.str()) == p);
  }
}
