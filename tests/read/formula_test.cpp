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
      {"x + 3!", "unexpected '!'"}};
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
