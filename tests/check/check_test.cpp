// Tests of the independent checker, mostly on answers that are built from known roots and not by the solver.

#include "check/poly.hpp"
#include "support/test.hpp"

using namespace tridroot;
using namespace tridroot::testing;

namespace {

Decimal decimal(const mpq_class& x) { return {mpz_class(x * power_of_ten(80)), -80}; }

/// The square root of n, truncated to 60 decimal places.
mpq_class root_of(long n) { return mpz_class(sqrt(mpz_class(n * power_of_ten(120)))) * power_of_ten(-60); }

Root disc(const mpq_class& re, const mpq_class& im, const mpq_class& radius, long multiplicity = 1) {
  return {decimal(re), decimal(im), decimal(radius), multiplicity, im == 0};
}

bool holds(const Solution& answer) { return static_cast<bool>(verify_strict(answer)); }

}  // namespace

TEST_CASE("a disc is accepted if and only if it holds the root, however near the rim that is") {
  Random random(1);
  for (int trial = 0; trial < 200; ++trial) {
    const long n = 2 + 4 * random.between(0, 20);  // n = 2 mod 4 is never a square
    const long m = random.between(1, 3);
    const mpq_class radius = power_of_ten(-random.between(2, 25));
    const mpq_class margin = radius * power_of_ten(-random.between(0, 30)) * (trial % 2 == 0 ? 1 : -1) / 2;
    const mpq_class c = root_of(n) + (trial % 4 < 2 ? 1 : -1) * (radius - margin);
    const Polynomial p = Polynomial::from_descending({1, 0, -n}).pow(static_cast<unsigned long>(m));
    const bool truth = (c - radius) * (c - radius) <= n && n <= (c + radius) * (c + radius);
    CHECK(truth == (trial % 2 == 0));
    CHECK(holds({p, 1, {disc(-c, 0, radius, m), disc(c, 0, radius, m)}}) == truth);
  }
}

TEST_CASE("multiplicities over Q(i) are found exactly") {
  const check::Watch watch{[] {}, [](std::size_t, std::size_t) {}};
  for (std::uint64_t seed = 0; seed < 60; ++seed) {
    const Product product = seeded_case(Kind::multiple_roots, seed);
    std::map<long, Polynomial> expected;
    for (const auto& [factor, m] : product)
      expected[m] = expected.contains(m) ? expected[m] * factor : factor;
    const auto found = check::by_multiplicity(check::in_powers(multiply_out(product), watch), watch);
    REQUIRE(found.size() == expected.size());
    for (const auto& [m, f] : expected)
      CHECK((check::monic(check::in_powers(f, watch)) - check::monic(found.at(m))).degree() < 0);
  }
}

TEST_CASE("a root on a boundary is told from one beside it") {
  const mpq_class radius = power_of_ten(-20);
  const mpq_class y = root_of(2);
  Solution s{poly("x^2 + 2"), 10, {disc(0, -y, radius), disc(0, y, radius)}};
  s.counts = Counts{0, 2, 0, 0, 0, 2};
  CHECK(holds(s));
  s.polynomial = poly("x^2 + 1e-500x + 2");
  CHECK_FALSE(holds(s));
  s.counts = Counts{2, 0, 0, 0, 0, 2};
  CHECK(holds(s));

  const mpq_class half(1, 2);
  s = {poly("x^2 - x + 1"), 10, {disc(half, -root_of(3) / 2, radius), disc(half, root_of(3) / 2, radius)}};
  s.counts = Counts{0, 0, 2, 0, 2, 0};
  CHECK(holds(s));
  s.polynomial = poly("x^2 - x + 1 - 1e-500");
  CHECK_FALSE(holds(s));
  s.counts = Counts{0, 0, 2, 2, 0, 0};
  CHECK(holds(s));
}

TEST_CASE("a part on a tie rounds to even, and one beside it does not") {
  const double above = 1 + 0x1p-52;
  const double y = std::sqrt(2.0);
  const mpq_class x = 1 + mpq_class(0x1p-53);
  for (const auto& [shift, rounded] : {std::pair("0", 1.0), {"1e-300", above}, {"-1e-300", 1.0}}) {
    Solution s{poly(std::string("(x - 1 - 2^-53 - ") + shift + ")^2 + 2"),
               10,
               {disc(x, -root_of(2), power_of_ten(-20)), disc(x, root_of(2), power_of_ten(-20))}};
    for (const double claimed : {1.0, above}) {
      s.roots[0].rounded.emplace(claimed, -y);
      s.roots[1].rounded.emplace(claimed, y);
      CHECK(holds(s) == (claimed == rounded));
    }
  }
}

TEST_CASE("doubles are checked into the subnormals, to the sign of zero, and to infinity") {
  const std::vector<std::pair<std::string, double>> cases{
      {"2^-1075", 0.0},
      {"-2^-1075", -0.0},
      {"3*2^-1076", 0x1p-1074},
      {"0", 0.0},
      {"2^1024 - 2^970", HUGE_VAL},
      {"2^1024 - 2^970 - 1", std::numeric_limits<double>::max()}};
  for (const auto& [text, right] : cases) {
    Solution s = solve(poly("x - (" + text + ")"));
    for (const double claimed : {right, -right, std::nextafter(right, 1.0), std::nan("")}) {
      s.roots[0].rounded.emplace(claimed, 0.0);
      CHECK(holds(s) == (claimed == right && std::signbit(claimed) == std::signbit(right)));
    }
  }
}

TEST_CASE("a root is proved from one digit, though many others nearby draw Newton's iteration away") {
  CHECK(holds(solve(poly("(x^300 - 1)(x^2 - 1.7)"), {.digits = 1})));
}
