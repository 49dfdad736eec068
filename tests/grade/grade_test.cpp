#include <algorithm>
#include <numeric>

#include "grade/assignment.hpp"
#include "support/test.hpp"

using namespace tridroot;
using namespace tridroot::testing;

namespace {

using Values = std::vector<std::complex<double>>;

long occurrences(const std::string& text, const std::string& part) {
  long count = 0;
  for (std::size_t at = text.find(part); at != std::string::npos; at = text.find(part, at + 1)) ++count;
  return count;
}

}  // namespace

TEST_CASE("the assignment costs no more than the best of all permutations") {
  Random random(1);
  detail::Context context;
  for (int trial = 0; trial < 60; ++trial) {
    const auto rows = static_cast<std::size_t>(random.between(1, 6));
    std::vector<std::vector<double>> cost(rows, std::vector<double>(6));
    for (auto& row : cost)
      std::generate(row.begin(), row.end(), [&] { return static_cast<double>(random.between(0, 9)); });
    const auto total = [&](const std::vector<std::size_t>& columns) {
      double sum = 0;
      for (std::size_t i = 0; i < rows; ++i) sum += cost[i][columns[i]];
      return sum;
    };
    std::vector<std::size_t> order{0, 1, 2, 3, 4, 5};
    double best = total(order);
    while (std::next_permutation(order.begin(), order.end())) best = std::min(best, total(order));
    std::vector<std::size_t> chosen =
        detail::assign(rows, 6, [&](std::size_t i) { return cost[i]; }, context);
    CHECK(total(chosen) == best);
    std::sort(chosen.begin(), chosen.end());
    CHECK(std::adjacent_find(chosen.begin(), chosen.end()) == chosen.end());
  }
}

TEST_CASE("errors, ulps, condition and backward error follow their formulas") {
  const Grade g = grade(poly("(x-1)(x-2)"), Values{2, 1 + 0x1p-50});
  REQUIRE(g.matches.size() == 2);
  const Match& m = g.matches[0];
  CHECK((m.given == 1 && m.error == 0x1p-50 && m.ulps == 4));
  CHECK(m.digits == doctest::Approx(50 * std::log10(2)));
  CHECK(m.condition == doctest::Approx(6).epsilon(1e-4));  // (1 + 3 + 2) / |p'(1)|
  CHECK(m.backward_error * 0x1p50 == doctest::Approx(1.0 / 6).epsilon(1e-4));
  CHECK(g.backward_error * 0x1p50 == doctest::Approx(1).epsilon(1e-3));  // The constant term moves most.
  CHECK(g.matches[1].error == 0);
  CHECK(g.passes(1e-15));
  CHECK_FALSE(g.passes(1e-16));
  // sqrt 2 is 0.4354 ulps from its double.
  CHECK(grade(poly("x^2 - 2"), Values{std::sqrt(2.0), -std::sqrt(2.0)}).matches[0].ulps ==
        doctest::Approx(0.4354).epsilon(1e-3));
}

TEST_CASE("roots are matched with multiplicity, and the rest are missing or spurious") {
  const Grade g = grade(poly("(x-1)^3 (x-2) x"), Values{1.01, 0.99, {NAN, 0}, 1e-20, 50, 2});
  CHECK(g.matches.size() == 4);
  CHECK(g.missing == std::vector<std::size_t>{1});
  CHECK(g.spurious == std::vector<std::size_t>{2, 4});
  CHECK(std::isinf(g.backward_error));
  CHECK_FALSE(g.passes(1));
  CHECK_HAS(report(g), "missing: 1\nspurious: nan\nspurious: 50\n");
  CHECK_HAS(report(g, Format::json), "\"backward_error\": null");
  CHECK(grade(poly("(x - 1)(x - 1 - 1e-30)"), "1.0000000000000000000000000000010\n1").max_error == 0);
}

TEST_CASE("the true roots are picked out of a long list of wrong values") {
  Values values(200'000, 1.25);
  values[7] = 2;
  values[199'999] = 1;
  values[1000] = 1 + 0x1p-20;
  const Grade g = grade(poly("(x-1)^2 (x-2) (x+9)"), values);
  CHECK(g.matches.size() == 3);
  CHECK(g.max_error == 0x1p-20);
  CHECK(g.missing == std::vector<std::size_t>{0});
  CHECK(g.spurious.size() == values.size() - 3);
  CHECK(grade(poly("7"), Values{1}).spurious.size() == 1);
}

TEST_CASE("roots are read as other solvers print them") {
  for (const char* text :
       {"1500\n-2+3i\n-2-3i\n",
        "1500 0\r\n-2 3\r\n-2 -3",
        "re,im\n1500.0,0\n-2,3\n-2,-3\n",
        "1500,0;0\n-2,0;3,0\n-2,0;-3,0",
        "array([ 1.5e+03+0.j, -2.0e+00+3.j,\n       -2.0e+00-3.j], dtype=complex64)",
        "[1500.+0.j   -2. +3.j\n   -2. -3.j]",
        "[(1500+0j), (-2+3j), (-2-3j)]",
        " (1.5e+03+0.0e+00j)\n (-2.0e+00+3.0e+00j)\n (-2.0e+00-3.0e+00j)",
        "[np.float64(1500.0), np.complex128(-2+3j), np.complex128(-2-3j)]",
        "ans =\n\n   1.0e+03 *\n\n   1.5000 + 0.0000i\n  -0.0020 + 0.0030i\n  -0.0020 - 0.0030i\n",
        "r =\n\n  Columns 1 through 2\n\n 1500 + 0i  -2 + 3i\n\n  Column 3\n\n  -2 - 3i\n",
        "(0.15e4, 0.e-28)\n(-0.2e1, 0.3e1)\n(-0.2e1, -0.3e1)\n",
        "(0.15e4, 0)\n 0.12x-013\nStatus: Approximated, None, In\n\n(-2, 3)\n(-2, -3)",
        "Root(0) = 0.15e4 + I * 0.e-28\nRoot(1) = -0.2e1 + I * 0.3e1\nRoot(2) = -0.2e1 - I * 0.3e1\n",
        "[1500.0 + 0.E-38*I, -2 - 3*I, -2 + 3*I]~",
        "[1] 1500+0i -2+3i\n[3] -2-3i",
        "\x1B[1m%1 = [1500, -2 + 3*I, -2 - 3*I]~",
        "1500\n-2 + 3 i\n-2 - 3 i",
        "(1500,0) (-2,3) (-2,-3)",
        "[[1500.0, 0.0], [-2.0, 3.0], [-2.0, -3.0]]",
        "re,im\n1500,0\n-2,3\n-2,-3",
        "imag real\n0 1500\n3 -2\n-3 -2",
        ",root\n0,1500\n1,(-2+3j)\n2,(-2-3j)",
        "root 1: 1500\nroot 2: -2+3i\nroot 3: -2-3i",
        "improved roots\n1500 0i\n-2 3i\n-2 -3i",
        "3-element Vector{ComplexF64}:\n 1500.0 + 0.0im\n -2.0 + 3.0im\n -2.0 - 3.0im",
        "# roots\n0x1.77p10\n-4/2+3i\n-2 - 3i"}) {
    CAPTURE(std::string(text));
    CHECK(grade(poly("(x - 1500)(x^2 + 4x + 13)"), text).passes(0));
  }
  CHECK(grade(poly("(x-1)(x-2)"), "[1. 2.]").passes(0));
  CHECK(grade(poly("(x-1)(x-2)"), "1 2").passes(0));
  for (const std::string title :
       {"Roots (tol=1e-12)", "Roots found: 2", "Roots of x^2-2x+5 = 0", "n = 2", "Roots, sorted", "w ="}) {
    CAPTURE(title);
    CHECK(grade(poly("x^2 - 2x + 5"), title + "\n1.0,2.0\n1.0,-2.0").passes(0));
  }
  CHECK(grade(poly("x - 1 - 2i"), "1 2").passes(0));
  CHECK(grade(poly("(x-1)^2"), report(solve(poly("(x-1)^2")), Format::json)).passes(0));
  CHECK(grade(poly("(x-1)^2"), "[nan+nanj, NaN + NaNi, -Inf]").spurious.size() == 3);
  const auto refusal = [](const char* text) {
    return message_of<InputError>([&] { return grade(poly("x^2 - 1"), text); });
  };
  CHECK_HAS(refusal("1,5\n2,5"), "decimal comma");
  CHECK_HAS(refusal("[1., 2., ..., 9.]"), "cut short");
  CHECK_HAS(refusal("1\n2 3 4"), "line 2");
  CHECK_HAS(refusal("1\n2 apples"), "'apples'");
  CHECK_HAS(refusal("1\n(1)"), "could be negative");
  CHECK_HAS(refusal("imaginary part  real part\n0 1\n0 -1"), "real parts before");
  CHECK_HAS(refusal("0    1.0\n1   -1.0"), "index");
  CHECK_HAS(refusal("1,5 2,5"), "decimal comma");
  CHECK_HAS(refusal("1,5+2,5i"), "decimal comma");
  CHECK_HAS(refusal(",1.0\n,-1.0"), "empty");
  CHECK(grade(poly("x^2 - 1"), "lambda1 = 1\nlambda2 = -1").passes(0));
  CHECK_HAS(refusal("n = 2"), "holds no roots");
  CHECK_HAS(refusal("my roots"), "holds no roots");
  CHECK_HAS(refusal("root,multiplicity\n1,0.5"), "whole number");
  for (const char* huge : {"root,multiplicity\n1,1e30", "root,multiplicity\n1e99999,999999"})
    CHECK_THROWS_AS(static_cast<void>(grade(poly("x"), huge)), LimitError);
  const Polynomial p = poly("(x-1)^3 (x^2 + 2)");
  CHECK(grade(p, report(solve(p, {.doubles = true}), Format::csv)).passes(1e-16));
  CHECK(std::isinf(grade(poly("x^2 + 1"), "0, 9").max_error));
}

TEST_CASE("a column of multiplicities is never read as imaginary parts") {
  for (const char* text :
       {"roots,multiplicity\n1.0,2\n3.0,1", "mult\tx\n2\t1.0\n1\t3.0\n,,", "roots,mult\n1\n1\n3"})
    CHECK(grade(poly("(x-1)^2 (x-3)"), text).passes(0));
}

TEST_CASE("a plot marks each root, its multiplicity and the given values, at any scale") {
  const std::string svg = plot(grade(poly("(x-1)^3 (x^2 + 1)"), Values{1.1, 0.9, 1e30}));
  CHECK(occurrences(svg, "<circle class=\"simple\"") == 3);  // one is in the key
  CHECK(occurrences(svg, "<path class=\"given\"") == 3);
  CHECK_HAS(svg, ">\u00D73<");
  CHECK_HAS(svg, "1 not shown");
  CHECK_HAS(plot(solve(poly("x^2 - 2e5000"))), "Re / 1e2499");
  CHECK_HAS(plot(solve(poly("(x - 7)^2 - 2e-60"), {.digits = 40})), "(Re - 7) / 1e-31");
  CHECK_HAS(plot(solve(poly("10^40 x - 1"))), "&lt;");
  CHECK_HAS(plot(solve(poly("1"))), "</svg>");
}
