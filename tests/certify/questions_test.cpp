// Polynomials are built to have their roots on the boundaries, so the right answers are known exactly.
#include <limits>

#include "arith/rounding.hpp"
#include "support/test.hpp"
#include "verify/recheck.hpp"

using namespace tridroot;
using namespace tridroot::testing;

namespace {

using Limits = std::numeric_limits<double>;

Polynomial constant(const mpq_class& re, const mpq_class& im = 0) {
  return Polynomial::from_ascending({GaussianRational{re, im}});
}

std::vector<Root> with_doubles(const AnyPolynomial& p) {
  const Solution solution = solve(p, {.doubles = true});
  CHECK(verify(report(solution, Format::json)).fault == "");
  return solution.roots;
}

}  // namespace

TEST_CASE("rationals round to double as strtod rounds their decimals") {
  Random random(1);
  for (int trial = 0; trial < 3000; ++trial) {
    const Decimal x(mpz_class(random.between(-(1L << 60), 1L << 60)), random.between(-345, 295));
    CHECK(detail::nearest_double(x.to_rational()) == x.to_double());
  }
}

TEST_CASE("a part that is exactly zero or a short number is rounded to it") {
  for (const Root& root : with_doubles(poly("x^3 + 2x^2 + 3x + 6")))
    CHECK(root.rounded->real() == (root.real ? -2 : 0));
  const std::vector<Root> pair = with_doubles(poly("(x-1)^2 + 2"));
  CHECK(pair[1].rounded == std::complex(1.0, std::sqrt(2.0)));
  CHECK_FALSE(std::signbit(with_doubles(poly("x^2 + 2"))[0].rounded->real()));
  CHECK(with_doubles(poly("(x + 1e-70)^2 + 2"))[0].rounded->real() == -1e-70);
  CHECK(with_doubles(ChebyshevSeries::from_powers(poly("(x^2 + 2)(x^2 - 3)"), {0, 1}))[2].rounded ==
        std::complex(0.0, std::sqrt(2.0)));
}

TEST_CASE("a part on a tie goes to the even double, and one beside it does not") {
  Random random(2);
  for (int trial = 0; trial < 60; ++trial) {
    const double low =
        trial % 10 == 0 ? Limits::denorm_min() * static_cast<double>(random.between(0, 9)) : random.uniform();
    const double high = std::nextafter(low, 2.0);
    const double even = std::bit_cast<std::uint64_t>(low) % 2 == 0 ? low : high;
    const long side = trial % 3 - 1;
    const mpq_class part =
        (mpq_class(low) + high) / 2 + (mpq_class(high) - low) * side * power_of_ten(-random.between(1, 90));
    const double expected = side == 0 ? even : side < 0 ? low : high;
    const Polynomial other =
        random.polynomial(3, 9, trial % 2 == 0) * poly("x") + poly("1e9");  // its roots are far off
    for (const Root& root : with_doubles(((poly("x") - constant(part)).pow(2) + poly("3")) * other)) {
      if (std::abs(root.value()) < 3) CHECK(root.rounded->real() == expected);
    }
    for (const Root& root : with_doubles((poly("x") - constant(0, part)).pow(2) - poly("3"))) {
      CHECK(root.rounded->imag() == expected);
      CHECK(std::abs(root.rounded->real()) == std::sqrt(3.0));
    }
  }
}

TEST_CASE("roots round into the subnormals and to infinity") {
  CHECK(with_doubles(poly("x^2 - 2e700"))[0].rounded->real() == -Limits::infinity());
  CHECK(with_doubles(poly("x^2 - 2 * 2^-2140"))[1].rounded->real() ==
        23 * Limits::denorm_min());  // 16 sqrt 2 = 22.6
  CHECK(std::signbit(with_doubles(poly("x^2 - 2e-700"))[0].rounded->real()));
  CHECK(with_doubles(poly("(x - 2^1024 + 2^970)^2 + 2"))[0].rounded->real() == Limits::infinity());
  CHECK(with_doubles(poly("(x - 2^1024 + 2^970 + 1)^2 + 2"))[0].rounded->real() == Limits::max());
}

TEST_CASE("the ends of an interval are decided exactly") {
  const Solution s = solve(poly("x^21 - 86400x + 86399"), {.digits = 20, .interval = Interval{1, 100}});
  REQUIRE(s.roots.size() == 2);
  CHECK(s.roots[0].exact == number("1"));
  CHECK((abs(s.roots[1].re.to_rational() - number("1.687850834544263179").re) < power_of_ten(-18)));
  CHECK(s.excluded.size() == 19);
  const auto count = [](const std::string& low, const std::string& high) {
    const Solution some =
        solve(poly("(3x - 1)(x^2 - 2)(x^2 + 1)"), {.interval = Interval{number(low).re, number(high).re}});
    CHECK(verify(report(some, Format::json)).fault == "");
    return some.roots.size();
  };
  CHECK(count("1/3", "1/3") == 1);
  CHECK(count("1/3 + 1e-99", "1.41421356237309504880168872420969807") == 0);
  CHECK(count("1/3", "1.41421356237309504880168872420969808") == 2);
  CHECK(solve(poly("(x^2 - 2)(x - 1e-50i)"), {.real = true}).roots.size() == 2);
  CHECK_THROWS_AS(count("1", "0"), InputError);
}

TEST_CASE("roots on, and just beside, the imaginary axis and the unit circle are counted exactly") {
  for (std::uint64_t seed = 0; seed < 60; ++seed) {
    Random random(seed);
    Polynomial p = poly("1");
    Counts expected;
    for (long k = 1; k <= 5; ++k) {
      // x^2 + b x + c with complex roots: their real part is -b / 2, and their modulus sqrt c.
      const long half = random.between(-1, 1);
      const long ring = random.between(-1, 1);
      const mpq_class b = -half * k * power_of_ten(-random.between(1, 40));
      const mpq_class c = 1 + ring * k * power_of_ten(-random.between(1, 40));
      const long m = random.between(1, 2);
      p = p * Polynomial::from_descending({1, b, c}).pow(static_cast<unsigned long>(m));
      (half < 0 ? expected.left : half > 0 ? expected.right : expected.on_axis) += 2 * m;
      (ring < 0 ? expected.inside : ring > 0 ? expected.outside : expected.on_circle) += 2 * m;
    }
    if (seed % 2 !=
        0) {  // the roots of the first factor are (i +- sqrt 3) / 2, and of the second i (2 +- sqrt 2)
      p = p * poly("(x^2 - i x - 1)(x^2 - 4i x - 2) x");
      expected = {expected.left + 1,   expected.on_axis + 3,   expected.right + 1,
                  expected.inside + 2, expected.on_circle + 2, expected.outside + 1};
    }
    const Solution s = solve(p, {.counts = true});
    CHECK(s.counts == expected);
    CHECK(verify(s).fault == "");
  }
  // Two roots that are reflections of each other are not on the boundary.
  CHECK(solve(poly("(x^2 - 3x + 1)(x^2 - 2e-60)"), {.counts = true}).counts == Counts{1, 0, 3, 3, 0, 1});
  CHECK(solve(poly("x^400 - 1"), {.counts = true}).counts == Counts{199, 2, 199, 0, 400, 0});
}

TEST_CASE("input can be read as the doubles that a program holds") {
  CHECK(Polynomial::parse("0.1, 1/3, 0x1.8p1", {.as_doubles = true}) ==
        Polynomial::from_descending({0.1, 1.0 / 3, 3.0}));
  CHECK(Polynomial::parse("(x - 0.1)^2", {.as_doubles = true}) ==
        Polynomial::from_descending({1.0, -0.1}).pow(2));
  CHECK_THROWS_AS(static_cast<void>(Polynomial::parse("1 1e400", {.as_doubles = true})), InputError);
}

TEST_CASE("an interval may be a half-line or the whole line") {
  const mpq_class inf = Interval::infinity();
  const Polynomial p = poly("(x + 1e400) (x^2 - 2) (x - 1)^2 (x^2 + 1)");
  for (const auto& [range, count] :
       {std::pair(Interval{1, inf}, 2), std::pair(Interval{-inf, 1}, 3), std::pair(Interval{-inf, inf}, 4)}) {
    const Solution solution = solve(p, {.interval = range});
    CHECK(std::ssize(solution.roots) == count);
    const std::string json = report(solution, Format::json);
    CHECK_HAS(json, "tridroot/2");
    CHECK(read_solution(json).interval == range);
    CHECK(verify_strict(json).fault == "");
    detail::Context context;
    CHECK_NOTHROW(detail::recheck({p}, solution, {}, context));
    CHECK(std::ssize(solve_within(poly("(x + 3) (x^2 - 2) (x - 1)"), 1e-15, {.interval = range}).roots) ==
          count);
  }
  CHECK_HAS(report(solve(p, {.interval = Interval{0, 1}}), Format::json), "tridroot/1");
}

TEST_CASE("an infinite end must point outwards, and is no end of a domain") {
  const mpq_class inf = Interval::infinity();
  const Polynomial p = poly("x^2 - 2");
  Solution claimed = solve(p, {.interval = Interval{0, inf}});
  for (const Interval& range :
       {Interval{inf, inf}, Interval{-inf, -inf}, Interval{inf, 0}, Interval{0, -inf}}) {
    CHECK_THROWS_AS(static_cast<void>(solve(p, {.interval = range})), InputError);
    claimed.interval = range;
    CHECK_HAS(verify(claimed).fault, "wrong way round");
  }
  claimed.interval = Interval{-inf, inf};  // It leaves the negative root out.
  CHECK(!verify_strict(claimed));
  detail::Context context;
  CHECK_THROWS(detail::recheck({p}, claimed, {}, context));
  std::string json = report(claimed, Format::json);
  json.replace(json.find("tridroot/2"), 10, "tridroot/1");
  CHECK_HAS(message_of<InputError>([&] { return verify(json); }), "finite in the format tridroot/1");
  CHECK_THROWS_AS(static_cast<void>(ChebyshevSeries::from_coefficients({1, 2}, {0, inf})), InputError);
  CHECK_THROWS_AS(static_cast<void>(ChebyshevSeries::from_powers(p, {-inf, 0})), InputError);
}
