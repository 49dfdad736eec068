// Answers that are restricted to a disc, and local ones, before both checkers.
#include "support/test.hpp"
#include "verify/verify.hpp"

using namespace tridroot;
using namespace tridroot::testing;

namespace {

ClosedDisc disc(const std::string& centre, const std::string& radius) {
  return {number(centre), number(radius).re};
}

/// The fault that the independent checker finds in the stored solution, with which the solver's must agree.
std::string fault_in(const Solution& solution) {
  const std::string json = report(solution, Format::json);
  CHECK(report(read_solution(json), Format::json) == json);
  const std::string fault = verify_strict(json).fault;
  CHECK(detail::verify_by(Checker::solver, json).fault == fault);
  return fault;
}

}  // namespace

TEST_CASE("both checkers prove the roots on a rim, and find them when the rim is moved past them") {
  struct Case {
    const char* polynomial;
    const char* centre;
    const char* radius;
    std::size_t listed;
  };
  for (const Case& c : {Case{"(x - 4 - 5i)(x - 9)", "1+i", "5", 1},
                        {"((x - 1/3 - i)^7 - (2/5)^7)(x - 1/3 - i)", "1/3+i", "2/5", 8},
                        {"(x^2 - 3)^2 (x^2 - 5)", "i", "2", 2},
                        {"x^12 - 1", "1", "1", 5},
                        {"(x^2 - x + 1)(x^3 - 5)", "1", "1", 3},
                        {"x^2 + x + 1", "-1", "1", 2}}) {
    for (const bool local : {false, true}) {
      CAPTURE(c.polynomial);
      Solution s = solve(poly(c.polynomial), {.within = disc(c.centre, c.radius), .local = local});
      CHECK(s.roots.size() == c.listed);
      CHECK(fault_in(s) == "");
      s.within->radius -= number("1e-50").re;
      CHECK_HAS(fault_in(s), "is not among the roots that were asked for");
    }
  }
}

TEST_CASE("a disc of radius 0 is proved, and one of negative radius is rejected") {
  Solution s = solve(poly("(x^2 + 1)((x - i)^2 - 2e-80)"), {.within = disc("i", "0")});
  CHECK(s.roots.size() == 1);
  CHECK(fault_in(s) == "");
  s.within->radius = -1;
  CHECK_HAS(fault_in(s), "radius not negative");
}

TEST_CASE("conjugates on the two sides of a rim must still agree to the last digit") {
  const Polynomial p = poly("(x^2 + 2)(x^2 + x + 5)");
  for (const bool local : {false, true}) {
    // The disc holds sqrt(2) i and its conjugate, but of the other pair only the upper root.
    Solution s = solve(p, {.within = disc("i", "3"), .local = local});
    REQUIRE(s.roots.size() == 3);
    CHECK(fault_in(s) == "");
    const Solution sharper = solve(p, {.digits = 30, .within = s.within});
    Solution lone = s;
    lone.roots[0] = sharper.roots[0];
    CHECK(fault_in(lone).empty() == local);
    s.roots[1] = sharper.roots[1];
    CHECK_HAS(fault_in(s), "has no exact conjugate");
  }
}

TEST_CASE("a forged local answer is rejected, and the fault names the cause") {
  const Polynomial p = poly("(x^2 - 2)(x^2 - 3)(x^2 + 5)");
  const Solution good = solve(p, {.interval = Interval{0, 2}, .local = true});
  const Solution all = solve(p);
  REQUIRE(good.roots.size() == 2);
  CHECK(fault_in(good) == "");
  const auto fault_after = [&](const auto& spoil) {
    Solution forged = good;
    spoil(forged);
    return fault_in(forged);
  };
  const std::string dropped = fault_after([](Solution& s) { s.roots.pop_back(); });
  CHECK_HAS(dropped, "the unlisted root '1.732");
  CHECK_HAS(dropped, "belongs among the roots that were asked for");
  CHECK_HAS(fault_after([&](Solution& s) { s.roots.insert(s.roots.begin(), all.roots[1]); }), "is not among");
  CHECK_HAS(fault_after([](Solution& s) { s.roots[0].re = Decimal(15, -1); }), "root 1 '1.5' holds no root");
  CHECK_HAS(fault_after([](Solution& s) { s.roots[0].multiplicity = 0; }), "multiplicity");
  CHECK_HAS(fault_after([](Solution& s) { s = {.polynomial = s.polynomial, .digits = 5, .local = true}; }),
            "has no region");
  Solution with_excluded = good;
  with_excluded.excluded = {all.roots[0]};
  CHECK_HAS(verify(with_excluded).fault, "has excluded roots");
}

TEST_CASE("a listed disc must not hold a root that is outside the region too") {
  // The roots are 1 - d and 1 + d, with d = sqrt(2) / 10^10, and the interval ends between them.
  Solution s = solve(poly("(x - 1)^2 - 2e-20"), {.digits = 5, .interval = Interval{0, 1}, .local = true});
  REQUIRE(s.roots.size() == 1);
  s.roots[0].re = Decimal(1, 0);
  s.roots[0].radius = Decimal(1, -6);
  CHECK_HAS(fault_in(s), "root 1 '1' holds two roots");
  // This disc ends 10^-40 short of the second root, far nearer than the solver prints that.
  const mpq_class d = number("1.414213562373095048801688724209e-10").re;
  const mpq_class radius = number("1e-6").re;
  s.roots[0].re = Decimal(mpz_class((1 + d - radius) * power_of_ten(40)), -40);
  CHECK(fault_in(s) == "");
}

TEST_CASE("a local answer of high degree is solved again, and completed only if that differs") {
  Solution s = solve(poly("x^6000 - 2"), {.real = true, .local = true});
  REQUIRE(s.roots.size() == 2);
  const Verdict verdict = verify(s);
  CHECK((verdict.fault.empty() && verdict.checker == Checker::solver));
  s.digits = 10;
  CHECK(verify(s).fault == "");
  s.roots.pop_back();
  CHECK_HAS(verify(s).fault, "the unlisted root '1.000115");
}

TEST_CASE("local answers with poles and irrational coefficients are proved, and keep their degree in text") {
  Answer answer = solve_problem(Problem::parse("(x^2 - sqrt(2) x + 1)(x - pi) / (x^3 - 1/8)"),
                                {.within = disc("1/2", "1/4"), .local = true});
  CHECK(verify(report(answer, Format::json)).fault == "");
  CHECK_HAS(report(answer), "numerator of degree 3, no zeros within 0.25 of 1/2\n");
  CHECK_HAS(report(answer), "denominator of degree 3, 1 distinct pole (1 real) within 0.25 of 1/2, proved");
  answer.poles->roots.clear();
  CHECK_HAS(verify(answer).fault, "among the poles, the unlisted root '0.5' belongs");
}
