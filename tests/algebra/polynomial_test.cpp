#include <list>

#include "algebra/rational_poly.hpp"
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

TEST_CASE("the text of a coefficient is GMP's, on both sides of the size of a word") {
  for (const char* text : {"x^3/6 - 4x/3 + 2", "(2^62 - 1)x - 2^62", "(1 - 2^62)(x + 3) / (2^63 - 1)",
                           "(x - 6) / 2^63", "i x / 4 + 1/2"}) {
    const Polynomial p = poly(text);
    for (long k = 0; k <= p.degree(); ++k)
      CHECK(detail::PolynomialAccess::value(p).coefficient_text(k) == p.coefficient(k).str());
  }
}

TEST_CASE("a list in another basis is converted exactly") {
  // The expansions are SymPy's.
  const std::vector<std::pair<Basis, std::string>> cases{
      {Basis::legendre, "35x^4/8 + (15/2 + 5i/2)x^3 - 3x^2 - (13/2 + 3i/2)x + 9/8"},
      {Basis::chebyshev_u, "16x^4 + (24 + 8i)x^3 - 10x^2 - (16 + 4i)x + 3/2"},
      {Basis::hermite, "16x^4 + (24 + 8i)x^3 - 46x^2 - (40 + 12i)x + 12"},
      {Basis::hermite_e, "x^4 + (3 + i)x^3 - 11x^2/2 - (11 + 3i)x + 7/2"},
      {Basis::laguerre, "x^4/24 - (7/6 + i/6)x^3 + (31/4 + 3i/2)x^2 - (12 + 3i)x + 7/2 + i"},
      {Basis::bernstein, "(1 - 4i)x^4 + (-22 + 4i)x^3 + 33x^2 - 12x + 1"}};
  for (const auto& [basis, powers] : cases) {
    for (const char* text : {"1, -2, 0.5, 3+i, 1", "degree,value\n4,1\n0,1\n1,-2\n3,3+i\n2,1/2"})
      CHECK(Polynomial::parse(text, {.basis = basis}) == poly(powers));
    CHECK(Polynomial::parse("0 0 0", {.basis = basis}).degree() == -1);
    CHECK(Polynomial::parse("7", {.basis = basis}) == poly("7"));
  }
}

TEST_CASE("the recurrences agree with the closed forms of the families") {
  constexpr long n = 101;
  std::string unit;
  for (long k = 0; k <= n; ++k) unit += k < n ? "0 " : "1";
  CHECK(Polynomial::parse(unit, {.basis = Basis::legendre}) == generate("legendre", n));
  CHECK(Polynomial::parse(unit, {.basis = Basis::hermite}) == generate("hermite", n));
  CHECK(Polynomial::parse(unit, {.basis = Basis::laguerre}) == generate("laguerre", n));
}

TEST_CASE("zeros at the end of a Bernstein list count towards the degree of the basis") {
  CHECK(Polynomial::parse("1 0 0 0", {.basis = Basis::bernstein}) == poly("(1 - x)^3"));
  CHECK(Polynomial::parse("0 1 0 0", {.basis = Basis::bernstein}) == poly("3x (1 - x)^2"));
  CHECK(Polynomial::parse("0 1/3 2/3 1", {.basis = Basis::bernstein}) == poly("x"));
}

TEST_CASE("a basis on a finite interval takes a domain, and is only for a list") {
  const auto read = [](const char* text, Basis basis) {
    return Polynomial::parse(text, {.basis = basis, .domain = Interval{2, 6}});
  };
  CHECK(read("0 1 0", Basis::bernstein) == poly("2 (x - 2)/4 * (6 - x)/4"));
  CHECK(read("0 0 1", Basis::legendre) == poly("(3 (x/2 - 2)^2 - 1) / 2"));
  CHECK(read("0 0 1", Basis::chebyshev_u) == poly("(x - 4)^2 - 1"));
  for (const Basis basis : {Basis::hermite, Basis::hermite_e, Basis::laguerre})
    CHECK_HAS(message_of<InputError>([&] { return read("1 2", basis); }), "take no domain");
  for (const char* text : {"x - 1", "x^2,x,1\n1,2,3", "dri 0 1 2 3"})
    CHECK_HAS(message_of<InputError>([&] { return read(text, Basis::legendre); }), "in powers");
  CHECK_HAS(
      message_of<InputError>([&] { return read("Chebyshev;\nReal;\nDegree=1;\n1 2", Basis::legendre); }),
      "another basis");
}
