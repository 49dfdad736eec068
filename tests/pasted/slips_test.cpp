// Text that would be read as a polynomial other than the one meant.
#include "support/test.hpp"

using namespace tridroot;
using namespace tridroot::testing;

TEST_CASE("text that has lost its variable is refused") {
  for (const char* text : {"[-900]+[250]*n", "[1]*3, 2", "2*[1 -3 -4]"}) CHECK_HAS(refusal(text), "lists");
  for (const char* text :
       {"50 - 60/(1+i)", "50 -60/(1+i)", "j^2 -3j +2", "2i-1", "i^2 - 2 = y", "i^2 - 2 = f(i)", "(1+i)^10-2",
        "y = 50 - 60/(1+i)", "f(i) = 3*i - 1", "f(j) = 1 - 2j"})
    CHECK_HAS(refusal(text), "imaginary unit");
  for (const char* text :
       {"1-6+11", "2*3", "2^10-1", "3^4", "(1+2)*3", "p(x) = 3*2-5", "2024-01-01", "1/2/2020", "gain\n2*3"})
    CHECK_HAS(refusal(text), "no variable");
}

TEST_CASE("a plain number is a constant, and a cell or an equation may hold arithmetic") {
  for (const char* text : {"5", "-2/3", "1e-3", "1.5*10^-3", "3 / 2^55", "i", "1/2-3i/4", "(1+2j)", "[7]",
                           "1 + 2*I", "np.float64(2.5)"})
    CHECK(poly(text).degree() == 0);
  CHECK(poly("[1, (1+i)^2, 2^10]") == poly("x^2 + 2i x + 1024"));
  CHECK(poly("1 -2i +3") == poly("x^2 - 2i x + 3"));
  CHECK(poly("z = (1+i)/2") == poly("x - 1/2 - i/2"));
  CHECK(poly("np.float64(1.0) + np.float64(2.0) * x") == poly("2x + 1"));
  CHECK(poly("x - x + 1").degree() == 0);
}

TEST_CASE("%i, %pi and %e are constants") {
  const Polynomial expected = Polynomial::from_descending({1, 3, std::complex(-14.0, -10.0)});
  for (const char* text :
       {"x^2 + 3*x - 10 %i - 14", "x^2+3*x-10*%i-14", "(%o1) x^2 + 3 x - 10 %i - 14",
        "(%i1) x^2 + 3*x - 14 - %i*10;", "[1, 3, -14 - 10*%i]", "%i*(-10) + x^2 + 3x - 14 % a quadratic",
        "x^2 + 3x - 14 - 10%i %i think so", "%e.g. this\nx^2 + 3x - 14 - 10i"}) {
    CAPTURE(std::string(text));
    CHECK(poly(text) == expected);
  }
  CHECK(poly("rate^2 - 2 %i rate") == poly("x^2 - 2i x"));
  for (const char* text : {"x^2 - 2 %pi", "x - %e", "%e^2 - 4", "%pi*x - 1"})
    CHECK_HAS(refusal(text), "irrational");
  CHECK_HAS(refusal("%pi\n1\n2"), "irrational");
}

TEST_CASE("a comment that could be mathematics is refused or gets a remark") {
  for (const char* text : {"x^2 + 3*x - 10 % 7", "x^2 - 5 % x", "x - 5 % * x", "x - 10 %j", "x - 2 %phi",
                           "1, 3, 10 % 7", "x - 10 % (2 + 1) # a note", "x - 3 ! + 2", "x - 3 !", "(x + 1) !",
                           "x^2 - 1 // (2*3)", "(x - 1) % 2\n+ 1"}) {
    CAPTURE(std::string(text));
    CHECK_HAS(refusal(text), "start a comment");
  }
  for (const char* text :
       {"x^2 - 1 # - 14", "x^2 - 1 % x = 1", "x^2 - 1 // f(x)", "1 0 -1 % 1, -1", "1 % x^2\n0 % x\n-1 % 1",
        "p = [1 0 -1]; % x^2 - 1", "1 % x^2\n0\n-1", "x^2\n% + 3x\n- 1", "1\n# 5\n0\n-1", "1 ! 2\n0\n-1"}) {
    CAPTURE(std::string(text));
    CHECK(poly(text) == poly("x^2 - 1"));
    CHECK_HAS(notes_on(text), "as a comment");
  }
  for (const char* text :
       {"x^2 - 1 % the 2nd one", "% x^2 - 1\n1 0 -1", "x^2 - 1 // see above", "x^2 - 1 % ok", "x^2 - 1 #"})
    CHECK(notes_on(text) == "");
}

TEST_CASE("R's NA is a missing value, and the [1] before it is not read as a number") {
  for (const char* text : {"[1] NA 2 3", "[1] 1 2\n[3] NA"}) CHECK_HAS(refusal(text), "'NA' is not a finite");
  CHECK_HAS(refusal("NA_real_\n2\n3"), "not a number");
  const Grade g = grade(poly("(x - 1)(x - 2)"), "[1] NA  2");
  CHECK((g.given.size() == 2 && g.missing.size() == 1));
}

TEST_CASE("a line of dashes is never read as minus signs") {
  check_all(poly("x^2 - 1"), {"\"My title\"\n-----\nx^2 - 1", "\u00C9quation\n-----\nx^2 - 1"});
  for (const char* text : {"2x^2 - 1\n-----\nx + 1", "Title\n---\nx^2 - 1"})
    CHECK_HAS(refusal(text), "ruled line");
}
