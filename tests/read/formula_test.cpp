#include <sstream>

#include "support/test.hpp"

using namespace tridroot;
using namespace tridroot::testing;

TEST_CASE("a formula is read however it is typed or pasted") {
  const Polynomial expected = Polynomial::from_descending({1, -6, 11, -6});
  for (const char* text : {"x^3 - 6x^2 + 11x - 6",
                           "(t-1)(t-2)(t-3)",
                           "s**3-6*s**2+11*s-6",
                           "x\u00B3 \u2212 6\u00B7x\u00B2 + 11\u00D7x\u00A0\u2212 6",
                           "x^{3} - 6 x^{2} + 11 x - 6",
                           "p(x) = x^3 - 6x^2 + 11x - 6",
                           "y = x^3 - 6x^2 + 11x - 6",
                           "x^3 - 6x^2 + 11x - 6 = 0",
                           "x^3 + 11x == 6x^2 + 6",
                           "f(z) = z^3 + 11z = 6z^2 + 6",
                           "\u03BB(\u03BB(\u03BB - 6) + 11) - 6",
                           "x.^3 - 6.*x.^2 + 11*x - 6;",
                           "x^3 - 6x^2\n  + 11x - 6  # a cubic",
                           "[x - 1]{x - 2}\n(x - 3)",
                           "-(1-x)(2-x)(3-x)",
                           "My cubic\n\nx^3 - 6x^2 + 11x - 6",
                           "%1 = x^3 - 6*x^2 + 11*x - 6",
                           "lambda**3 - 6*lambda**2 + 11*lambda -\n6",
                           "x2^3 - 6x2^2 + 11x2 - 6",
                           "cost^3 - 6cost^2 + 11cost - 6",
                           R"($\left(\lambda - \frac{2}{2}\right) \cdot (\lambda^{2} - 5\,\lambda + 6)$)",
                           "'x^3 - 6x^2 + 11x - 12//2'",
                           "p := x**3 - 6*x**2 + 11*x - Rational(12, 2):",
                           "\uFF58^3 \u2014 6x^2 + 11x \uFF0D \uFF16",
                           "(x-1)(x^2 - 5x + 6 + i^2 + I j^3)"}) {
    CAPTURE(text);
    CHECK(poly(text) == expected);
  }
  CHECK(poly("x = x^2") == Polynomial::from_descending({-1, 1, 0}));
}

TEST_CASE("numbers are exact as written") {
  CHECK(number("0.1") == GaussianRational{mpq_class(1, 10), 0});
  CHECK(number("1e-300").re == power_of_ten(-300));
  CHECK(number("2/3").re == mpq_class(2, 3));
  CHECK(number("010").re == 10);
  for (const char* text : {"1.5e-3", "1.5D-3", "1.5*^-3", ".0015", "15.E-4"})
    CHECK(number(text).re == mpq_class(3, 2000));
  CHECK(number("0x1.8p-2").re == mpq_class(3, 8));
  CHECK(number("1/(1+i)") == GaussianRational{mpq_class(1, 2), mpq_class(-1, 2)});
}

TEST_CASE("terms may come in any order, repeat and cancel, at any degree") {
  CHECK(poly("x^9 + 2x - x^9 + i x^4 + 1/3 + x/2 - i x^4 + i") == poly("5x/2 + (1/3 + i)"));
  CHECK(poly("x^3 - x^3").degree() < 0);
  CHECK(poly("1 + x^1000000 - 3i x^17").str() == "x^1000000 - (3i)x^17 + 1");
}

TEST_CASE("precedence is as documented") {
  CHECK(poly("-x^2") == Polynomial::from_descending({-1, 0, 0}));
  CHECK(number("2^3^2").re == 512);
  CHECK(number("2^-2").re == mpq_class(1, 4));
  CHECK(poly("1/2x") == Polynomial::from_descending({0.5, 0}));
  CHECK(poly("2e3x") == Polynomial::from_descending({2000, 0}));
  CHECK(poly("2e^2 + e") == Polynomial::from_descending({2, 1, 0}));
  CHECK(poly("x^2 + 0x + 1") == Polynomial::from_descending({1, 0, 1}));
}

TEST_CASE("a formula that is not a polynomial is refused with the cause and its position") {
  CHECK(refusal("x^2 + y") ==
        "column 7: two variables, 'x' and 'y'; use one, and write products and powers with * and ^");
  CHECK_HAS(refusal("x^2 +\n  (x"), "line 2, column 3: '(' is never closed");
  CHECK_HAS(refusal("x\u00B2 + $"), "column 6: unexpected '$'");
  const std::vector<std::pair<std::string, std::string>> cases{
      {"x^-1 + 1", "negative power"},
      {"x^0.5", "whole number"},
      {"1/x", "division by the variable"},
      {"x/0", "division by zero"},
      {"0^-1 x", "division by zero"},
      {"sqrt(2) x", "as a decimal"},
      {"pi x", "irrational"},
      {"2^x", "exponent"},
      {"2e^x", "irrational"},
      {"x + e", "irrational"},
      {"x^2 3", "operator is missing"},
      {"(x-1)2", "operator is missing"},
      {"x^2-1\nx^2-4", "one polynomial at a time"},
      {"x + nan", "not a finite"},
      {"x + Inf", "not a finite"},
      {"1,5x", "decimal point"},
      {"x +", "ends where"},
      {"x)", "closes no bracket"},
      {"(x]", "does not match"},
      {"x = 1 = 2", "one equation"},
      {"ix^2 + 1", "ambiguous"},
      {"d^2 + 2d-3", "ambiguous"},
      {"", "empty"},
      {"x3 \u2212 5", "write x^3"},
      {"y = -0.5x2 + 3", "write x^2"},
      {"sinx - 1", "write sin(x)"},
      {"2pix - 1", "write pi*x"},
      {"2\u03C0x - 1", "irrational"},
      {"sin(x)", "`zeros`"},
      {"erfc(x) - 1", "not a function"},
      {"roots", "is a word"},
      {"j^2 - 4", "imaginary unit"},
      {"I^2-I-6", "imaginary unit"},
      {"5d-10=0", "no variable"},
      {"x - 1.234(5)", "operator is missing"},
      {"x - 1.5\u00D710\u22123", "^ may have been lost"},
      {"    3\n-1 x - 6", "exponents"},
      {"x^2 != 4", "inequality"},
      {"x^2 - x // 2", "could divide"},
      {"x^2 - 1 // 2", "could divide"},
      {"x^9 + ... + 1", "cut short"},
      {R"(x - 2\frac{1}{2})", "operator is missing"},
      {R"(2\x)", "unexpected"},
      {" # nothing", "empty"},
      {"x +!3", "unexpected '!'"}};
  for (const auto& c : cases) {
    CAPTURE(c.first);
    CHECK_HAS(refusal(c.first), c.second);
  }
}

TEST_CASE("input past a limit is refused before it is built") {
  for (const std::string& text : std::vector<std::string>{"x^99999999999", "(x+1)^10000000", "(x+1)^1000000",
                                                          "1e999999999999", "1e-999999999999 x", "9^9^9^9",
                                                          "x^1500000 x^1500000", std::string(100000, '(')}) {
    CAPTURE(text.substr(0, 30));
    CHECK_THROWS_AS(poly(text), LimitError);
  }
  CHECK(poly(std::string(200, '(') + "x" + std::string(200, ')')).degree() == 1);
  CHECK(poly("x^1000000 - 1").degree() == 1000000);
  CHECK(poly("(x^500000 - 1)^2 (x + 1e1000)").degree() == 1000001);
}

TEST_CASE("sums, products, factorials and binomials are written out") {
  const std::vector<std::pair<std::string, std::string>> cases{
      {"sum(x^k/k!, k, 0, 3)", "1 + x + x^2/2 + x^3/6"},
      {"Sum(x^i / Factorial(i), i, 0, 2) + i", "1 + i + x + x^2/2"},
      {"product(x - j, j, -1, 1)", "x^3 - x"},
      {"sum(product(x - j, j, 1, k), k, 0, 2)", "1 + (x - 1) + (x - 1)(x - 2)"},
      {"sum(sum(k x, k, 1, k), k, 1, 3)", "10x"},
      {"k + sum(k, k, 1, sum(k, k, 1, 2))", "x + 6"},
      {"x + sum(x, k, 3, 1) + product(x, k, 1, 0)", "x + 1"},
      {"x = sum(k, k, 1, 3)", "x - 6"},
      {"y = product(x - k, k, 1, 0)", "1"},
      {"sum(binomial(5, k - 2) x^k, k, 0, 9)", "x^2 (1 + x)^5"},
      {"sum(Binomial[-2, k] x^k, k, 0, 3)", "1 - 2x + 3x^2 - 4x^3"},
      {"sum(binomial(1/2, k) x^k, k, 0, 3)", "1 + x/2 - x^2/8 + x^3/16"},
      {"binomial(2x + 1, 3)", "4x^3/3 - x/3"},
      {"x - binomial(10^12, 10^12 - 1)", "x - 1e12"},
      {"x + 2^3! - 3!^2 + 2*3! + (3!)!", "x + 760"},
      {"x - 3! ! a comment", "x - 6"},
      {"[1/3!, 1/2!, 1, 1]", "x^3/6 + x^2/2 + x + 1"},
      {"x.^2./4 - 1./2", "x^2/4 - 1/2"}};
  for (const auto& [text, plain] : cases) check_all(poly(plain), {text});
  CHECK(poly("sum(x^k/k!, k, 0, 1000)") == generate("exponential", 1000));
  CHECK(poly("product(x - k, k, 1, 500)") == generate("wilkinson", 500));
  CHECK(poly("sum((k + 1) x^k, k, 0, 10000)") == generate("ramp", 10000));
  CHECK(Polynomial::parse("x - 25!", {.as_doubles = true}) == poly("x - 15511210043330985984000000"));
}

TEST_CASE("named polynomials are as SymPy and the families have them") {
  const std::vector<std::pair<std::string, std::string>> cases{
      {"legendre(6, x)", "(231x^6 - 315x^4 + 105x^2 - 5) / 16"},
      {"ChebyshevT[5, x]", "16x^5 - 20x^3 + 5x"},
      {"chebyshevu(5, x)", "32x^5 - 32x^3 + 6x"},
      {"hermite(5, x)", "32x^5 - 160x^3 + 120x"},
      {"laguerre(4, x)", "x^4/24 - 2x^3/3 + 3x^2 - 4x + 1"},
      {"laguerre(3, 0.5, x)", "-x^3/6 + 7x^2/4 - 35x/8 + 35/16"},
      {"laguerre(3, -2, x)", "-x^3/6 + x^2/2"},
      {"jacobi(3, 1/2, -1/3, x)", "28675x^3/10368 + 3875x^2/3456 - 4925x/3456 - 2845/10368"},
      {"jacobi(3, -1/2, -1/2, x)", "5x^3/4 - 15x/16"},
      {"legendre(3, x^2 - i)", "5x^6/2 - 15i*x^4/2 - 9x^2 + 4i"},
      {"legendre(0, x)", "1"},
      {"legendre(2, 2f)", "6x^2 - 1/2"}};
  for (const auto& [text, plain] : cases) check_all(poly(plain), {text});
  CHECK(poly("legendre(300, x)") == generate("legendre", 300));
  CHECK(poly("chebyshevt(99, x)") == generate("chebyshev", 99));
}

TEST_CASE("Jacobi's polynomial is its sum of binomials, even where the recurrence divides by zero") {
  // Sums of one term give a and b their values.
  const std::string difference =
      "sum(sum(jacobi(5, a/6, b - a/6, x) - "
      "sum(binomial(5 + a/6, 5 - s) binomial(5 + b - a/6, s) (x - 1)^s (x + 1)^(5 - s), s, 0, 5) / 32, ";
  for (const int a : {-18, -6, -3, 0, 14}) {
    for (int b = -9; b <= 1; ++b) {
      std::ostringstream text;
      text << difference << "a, " << a << ", " << a << "), b, " << b << ", " << b << ")";
      check_all(Polynomial(), {text.str()});
    }
  }
}

TEST_CASE("a word such as sum is a variable or a heading unless it is called") {
  check_all(poly("x^2 - x"), {"sum^2 - sum", "product(product - 1)", "sum(x) = x^2 - x", "Legendre\n1 -1 0",
                              "Sum\n\nx^2 - x"});
  check_all(poly("x^2 - x"), {"x legendre(1, x)\n-x", "sum(x^k, k, 2, 2)\n= x"});
}

TEST_CASE("a doubtful sum, factorial or root is refused with its cause") {
  const std::vector<std::pair<std::string, std::string>> cases{
      {"x - 5!!", "double factorial"},
      {"x - 5!=3", "inequality"},
      {"x - 5!/2!3!", "an operator is missing"},
      {"sum(x^k/k!(4 - k)!, k, 0, 4)", "above or below the bar"},
      {"x!", "must be a whole number"},
      {"x - 2.5!", "must be a whole number"},
      {"x - (-1)!", "is negative"},
      {"legendre(-1, x)", "is negative"},
      {"legendre(x, 3)", "the degree of 'legendre'"},
      {"legendre(2, 1, x)", "is written legendre(n, x)"},
      {"laguerre(2, pi, x)", "rational"},
      {"x - binomial(-1, -2)", "conventions differ"},
      {"sum(x^k)", "is written sum(term, k, first, last)"},
      {"sum(x^k, 0, 3, k)", "column 10: the index must be a name"},
      {"sum(x^k, k, 0, n)", "each bound"},
      {"sum(x^k/k, k, 0, 3)", "column 8: division by zero"},
      {"sum(kx, k, 0, 3)", "'kx' is ambiguous"},
      {"product(x - (2d-1), d, 1, 3)", "'2d-1' is ambiguous"},
      {"x - \u221A2^3", "under the root or outside"},
      {"x - 2\u00B3\u221A5", "the index of the root"},
      {R"(x - \sqrt[3]2)", "is written"},
      {R"(\sqrt[5]{x} + 1)", "the real one or the principal one"}};
  for (const auto& c : cases) {
    CAPTURE(c.first);
    CHECK_HAS(refusal(c.first), c.second);
  }
}

TEST_CASE("roots and sums serve zeros too") {
  // Each zero is a whole number, by construction.
  const std::vector<std::pair<std::string, std::string>> cases{{"2\u221A4x - 12", "3"},
                                                               {"x - \u221A(2 + \u221A49)", "3"},
                                                               {"x + \u221B(-27)", "3"},
                                                               {R"(x - \sqrt{16})", "4"},
                                                               {R"(x + \sqrt[3]{-8})", "2"},
                                                               {R"(x - \sqrt[4]{81})", "3"},
                                                               {R"(x - \sqrt[5]{32})", "2"},
                                                               {"Sqrt[x] - 2", "4"},
                                                               {"sum(sin(k*(x - 2)/9)/k, k, 1, 5)", "2"}};
  for (const auto& c : cases) {
    CAPTURE(c.first);
    const Zeros found = zeros(c.first, "1", "5");
    REQUIRE(found.roots.size() == 1);
    CHECK(abs(found.roots[0].x.to_rational() - number(c.second).re) <= found.roots[0].radius.to_rational());
  }
  std::string notes;
  static_cast<void>(
      zeros("\u221A2x - 1", "0", "1", {.note = [&](const std::string& note) { notes += note; }}));
  CHECK_HAS(notes, "'x' outside the root");
}

TEST_CASE("what would be written out past a limit is refused before it is built") {
  std::string nested = "x";
  for (int k = 0; k < 100; ++k) nested.insert(0, "legendre(2, ").append(")");
  for (const std::string& text : std::vector<std::string>{
           "sum(x^k, k, 0, 10^12)", "sum(x^k, k, 0, 5000000)", "product(x - k, k, 1, 3000000)", "x - (10^9)!",
           "x - (10^400)!", "sum(x^k/k!, k, 0, 10^6)", "legendre(10^7, x)", "hermite(30000, x)",
           "binomial(x, 10^9)", "x - binomial(10^12, 10^11)",
           "sum(sum(sum(x, a, 1, 1000), b, 1, 1000), c, 1, 1000)", "sum(sum(x, j, 1, k), k, 1, 10^6)",
           "sum(x, k, 1, sum(1, j, 1, 10^9))", nested}) {
    CAPTURE(text.substr(0, 60));
    CHECK_THROWS_AS(poly(text), LimitError);
  }
}
