#include "solve/solve.hpp"
#include "support/doubles.hpp"
#include "support/test.hpp"

using namespace tridroot;
using namespace tridroot::testing;

namespace {

std::optional<Solution> by_short_road(const Polynomial& p, const Options& options = {}) {
  detail::Context context;
  return detail::solve_on_short_road({p}, options, context);
}

}  // namespace

TEST_CASE("the decimals of the short road have the whole guarantee, by Arb's roots") {
  long answered = 0;
  for (std::uint64_t seed = 0; seed < 120; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const bool complex = seed % 3 == 0;
    // The second factor has a rational root, and the first may have long coefficients.
    const Product product{
        {random.polynomial(random.between(1, 12), 1L << random.between(3, 61), complex) *
                 Polynomial::from_ascending({seed % 2 == 0 ? 1L : 1L << 60}) +
             poly("1"),
         1},
        {Polynomial::from_ascending({random.fraction(50, complex), GaussianRational{1}}), 1},
        {poly("x"), random.between(1, 3)}};
    if (!has_distinct_roots(product)) continue;
    const std::optional<Solution> s = by_short_road(multiply_out(product), {.digits = random.between(1, 20)});
    if (!s) continue;
    ++answered;
    CHECK(fault(*s, product) == "");
    CHECK(std::ranges::count_if(s->roots, [](const Root& r) { return r.exact.has_value(); }) >= 2);
  }
  CHECK(answered >= 80);
}

TEST_CASE("the short road answers questions as the general one does") {
  const Options options{.interval = Interval{-1, mpq_class(1, 3)}, .doubles = true, .counts = true};
  for (const char* text : {"x^5 - x - 1", "(3x - 1)(x^2 - 2)", "x^3 (x + 1)(x^2 + 7)", "x^4 + (1+i)x + 3"}) {
    CAPTURE(text);
    const std::optional<Solution> s = by_short_road(poly(text), options);
    REQUIRE(s);
    CHECK(report(*s, Format::json) == report(by_general_road(poly(text), options), Format::json));
  }
}

TEST_CASE("a doubt leaves a polynomial to the general road") {
  // These have a multiple root, a close pair, a pair near the axis, a huge root, and a decimal tie.
  for (const char* text : {"(x - 1)^2 (x + 2)", "(x - 1)(x - 1 - 1e-17)", "(x - 1)^2 + 1e-40", "x^2 - 2e60",
                           "(x - 1 - 2^-18)^2 + 1/4"}) {
    CAPTURE(text);
    CHECK(!by_short_road(poly(text)));
    CHECK(verify(solve(poly(text))).fault == "");
  }
  CHECK(!by_short_road(poly("x^2 - 2"), {.digits = 21}));
  CHECK(!by_short_road(poly("x^2 - 2"), {.method = Method::tridiagonal}));
}
