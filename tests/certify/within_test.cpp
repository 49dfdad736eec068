// The roots in a closed disc. Most polynomials here are built to have roots exactly on its rim.
#include "certify/boundaries.hpp"
#include "support/test.hpp"

using namespace tridroot;
using namespace tridroot::testing;

namespace {

ClosedDisc disc(const std::string& centre, const std::string& radius) {
  return {number(centre), number(radius).re};
}

/// The number of distinct roots of the formula in that disc.
long within(const std::string& formula, const std::string& centre, const std::string& radius) {
  CAPTURE(formula);
  return std::ssize(solve_problem(Problem::parse(formula), {.within = disc(centre, radius)}).zeros.roots);
}

}  // namespace

TEST_CASE("a rational root on the rim is within, and one just past it is not") {
  CHECK(within("(x - 4 - 5i)(x - 9)", "1+i", "5") == 1);
  CHECK(within("(x - 4 - 5i)(x - 9)", "1+i", "5 - 1e-60") == 0);
  CHECK(within("x (x - 3)", "3/5+4i/5", "1") == 1);
}

TEST_CASE("an irrational root on the rim is within, and one just past it is not") {
  CHECK(within("(x - 1/3 - i)^7 - (2/5)^7", "1/3+i", "2/5") == 7);
  CHECK(within("(x - 1/3 - i)^7 - (2/5)^7 - 1e-90", "1/3+i", "2/5") == 0);
  CHECK(within("(x - 1/3 - i)^7 - (2/5)^7 + 1e-90", "1/3+i", "2/5") == 7);
  // |sqrt(3) - i| = 2, so real roots can be on the rim too.
  CHECK(within("(x^2 - 3)^2 (x^2 - 5)", "i", "2") == 2);
  CHECK(within("x^2 - 3 - 1e-70", "i", "2") == 0);
  // Of the twelfth roots of 1, those at 0 and 30 degrees are inside, and those at 60 degrees on the rim.
  CHECK(within("x^12 - 1", "1", "1") == 5);
}

TEST_CASE("a pair of roots that reflect to each other is not taken to be on the rim") {
  // (1 + e)^3 and its inverse put three roots on each side of the unit circle about 2.
  CHECK(within("((x-2)^3 - 1 - 1e-50)((1 + 1e-50)(x-2)^3 - 1)(x^2 - 3x + 3)", "2", "1") == 5);
  // The reflection of one rational root is just beside the other.
  CHECK(within("(x - 3)(x - 1/3 - 1e-90)(x^2 + x + 1)", "0", "1") == 3);
}

TEST_CASE("a root at or very near the centre does not hinder the test of the rim") {
  const std::string rim = "((x - 1/3)^2 + (x - 1/3) + 1)";
  CHECK(within(rim + "(x - 1/3)", "1/3", "1") == 3);
  CHECK(within(rim + "(x - 1/3 - 1e-200)", "1/3", "1") == 3);
  CHECK(within(rim + "((x - 1/3)^2 - 2e-400)", "1/3", "1") == 4);
  CHECK(within(rim + "((x - 1/3)(x + 5) - 1e-200)", "1/3", "1") == 3);
  // The roots of the last factor are 1/3 + t and 1/3 + 1/t for a tiny t, so each is the other's reflection.
  CHECK(within(rim + "((x - 1/3)^2 - 1e100 (x - 1/3) + 1)", "1/3", "1") == 3);
  // The reflection of the root 0 is -8/3, and a root is just beside that.
  CHECK(within(rim + "x ((x + 8/3)(x - 7) - 1e-120)", "1/3", "1") == 3);
}

TEST_CASE("a disc of radius 0 holds just the root at its centre") {
  CHECK(within("(x^2 + 1)(x^2 - 2)", "i", "0") == 1);
  CHECK(within("(x - 1/3)^2 + 2e-120", "1/3", "0") == 0);
  CHECK(within("(x - 1/3)(x + 5) - 1e-120", "1/3", "0") == 0);
  // The solver gives no exact value to so long a fraction if the coefficients are irrational.
  const std::string c = "(123456789012345678901/987654321098765432111)";
  const std::string formula = "(x^2 - (sqrt(2) + " + c + ") x + " + c + " sqrt(2))";
  CHECK(within(formula, c, "0") == 1);
  CHECK(within(formula, c + " + 1e-90", "0") == 0);
  const std::string rim = "((x - " + c + ")^2 + sqrt(2)(x - " + c + ") + 1)";
  CHECK(within(formula + rim, c, "1") == 3);
}

TEST_CASE("the rim is decided with irrational coefficients, for a series, and for poles") {
  // w^2 - sqrt(2) w + 1 has its roots on the unit circle; here w = (x - 1 - i) / 3.
  CHECK(within("(x-1-i)^2 - 3 sqrt(2) (x-1-i) + 9", "1+i", "3") == 2);
  CHECK(within("(x-1-i)^2 - 3 sqrt(2) (x-1-i) + 9 + 1e-90", "1+i", "3") == 0);
  CHECK(within("x (x^2 - sqrt(2) x + 1)(x - pi)", "0", "1") == 3);
  CHECK(within("x - sqrt(3)", "i", "2") == 1);
  const auto series = ChebyshevSeries::from_powers(poly("(x^2 - 3)(x^2 - 5)(x^2 + 2)"), {0, 1});
  CHECK(solve(series, {.within = disc("i", "2")}).roots.size() == 3);
  const Answer answer = solve_problem(Problem::parse("(x - 5) / (x^3 - 8)"), {.within = disc("0", "2")});
  CHECK(answer.zeros.roots.empty());
  CHECK(answer.poles->roots.size() == 3);
}

TEST_CASE("a disc intersects with the real axis and an interval, and a local answer leaves the rest out") {
  const Polynomial p = poly("(x^2 - 2)(x^2 + 1)(x - 7)");
  const Solution all = solve(p, {.real = true, .counts = true, .within = disc("0", "2")});
  CHECK((all.roots.size() == 2 && all.excluded.size() == 3 && !all.local && all.within == disc("0", "2")));
  const Solution local = solve(p, {.real = true, .counts = true, .within = disc("0", "2"), .local = true});
  CHECK((local.roots == all.roots && local.excluded.empty() && local.local && local.counts == all.counts));
  CHECK(solve(p, {.interval = Interval{0, 9}, .within = disc("0", "2")}).roots.size() == 1);
  CHECK_FALSE(solve(p, {.local = true}).local);
}

TEST_CASE("with a tolerance the fitted roots are selected, and the answer is not local") {
  const Solution s = solve_within(poly("((x - 1)^3 + 1e-12)(x - 4)"), mpq_class(1, 1000000000),
                                  {.within = disc("0", "2"), .local = true});
  REQUIRE(s.roots.size() == 1);
  CHECK((s.roots[0].multiplicity == 3 && s.excluded.size() == 1 && !s.local));
}

TEST_CASE("a disc must be finite, and its radius not negative") {
  CHECK_HAS(message_of<InputError>([] { return within("x - 1", "0", "-1"); }), "negative radius");
  CHECK_HAS(message_of<InputError>([] { return solve(poly("x"), {.within = {{{}, Interval::infinity()}}}); }),
            "finite");
}

TEST_CASE("with only some of the roots, a disc that touches a boundary stays undecided") {
  using namespace tridroot::detail;
  const Side side{poly("x^2 - x + 1")};
  const Control control;
  Context context;
  Ball z;
  arb_set_d(acb_realref(z), 0.5);
  arb_sqrt_ui(acb_imagref(z), 3, 200);
  arb_mul_2exp_si(acb_imagref(z), acb_imagref(z), -1);
  const std::vector<IsolatedRoot> roots{{to_disc(z), 1}, {conjugate(to_disc(z)), 1}};
  BoundaryTest test(side, control, context);
  test.look_at(roots);
  CHECK(test.side(0, {Boundary::Kind::circle, 1}) == 0);
  test.know_only_some_roots();
  test.look_at(std::span(roots).first(1));
  CHECK(test.side(0, {Boundary::Kind::circle, 2}) == -1);
  CHECK_FALSE(test.undecided()[0]);
  CHECK_FALSE(test.side(0, {Boundary::Kind::circle, 1}).has_value());
  CHECK(test.undecided()[0]);
}
