#include "refine/refiner.hpp"

#include "algebra/rational_poly.hpp"
#include "evaluate/dense.hpp"
#include "start/aberth.hpp"
#include "start/conditioning.hpp"
#include "support/targets.hpp"
#include "support/test.hpp"

using namespace tridroot;
using namespace tridroot::detail;
using namespace tridroot::testing;

namespace {

long rounds_taken(const std::string& text) {
  return solve(poly(text), {.method = Method::aberth}).statistics.factors.at(0).rounds;
}

}  // namespace

TEST_CASE("any starts will do: all equal, all real, or far too large or small") {
  for_each_target([] {
    const GaussianPoly f = primitive(generate("wilkinson", 12) * poly("x^2 + 1"));
    for (const std::int64_t exponent : {0, -40, 60}) {
      for (const double spacing : {0.0, 0.1}) {
        Context context;
        std::vector<Point> starts(14);
        for (std::size_t k = 0; k < starts.size(); ++k)
          starts[k] = to_point(Wide(1.5 + spacing * static_cast<double>(k), exponent));
        const auto values = dense_evaluator(f, context);
        Refiner refiner(*values, starts, 100, context);
        double sum_of_squares = 0;
        for (const Disc& disc : refiner.certify().discs())
          sum_of_squares += std::norm(to_wide(disc.centre).in_units(0));
        CHECK(sum_of_squares == doctest::Approx(652).epsilon(1e-14));
      }
    }
  });
}

TEST_CASE("Aberth's iteration in double reaches roots far outside double's range") {
  Context context;
  std::vector<Wide> roots =
      aberth(RoundedPoly(to_wide(primitive(poly("(x^2 + 1e-2000) (x - 3) (x^3 - 1e3000)")))), context);
  std::sort(roots.begin(), roots.end(), [](const Wide& a, const Wide& b) { return smaller(a, b); });
  const std::vector<double> digits{-1000, -1000, std::log10(3), 1000, 1000, 1000};
  for (std::size_t k = 0; k < digits.size(); ++k) {
    CHECK(roots.at(k).log2_modulus() * std::log10(2) == doctest::Approx(digits[k]).epsilon(1e-12));
  }
}

TEST_CASE("a cluster takes a few rounds however tight it is") {
  // Without restarts a round would gain 53 / k bits: thousands of rounds here.
  CHECK(rounds_taken("(x - 1/3)^9 (x + 7) - 1e-9000") < 8);
  CHECK(rounds_taken("x^200 + (100x + 1)^31") < 8);
  CHECK(rounds_taken("(x - 1) ((x - 1)^2 - 1e-3000) (x + 2)") < 8);
  CHECK(rounds_taken("(x + 20)^100 + 1") < 8);
}

TEST_CASE("the probes tell ill-conditioned polynomials from well-conditioned ones") {
  Context context;
  CHECK(is_ill_conditioned(RoundedPoly(to_wide(primitive(generate("wilkinson", 60))))));
  CHECK_FALSE(is_ill_conditioned(RoundedPoly(to_wide(primitive(Random(7).polynomial(300, 1000, false))))));
  // At z = r, (x - 1)^n cancels by ((r + 1) / |r - 1|)^n, and the probes come within 0.2 of 1.
  const GaussianPoly f = primitive(poly("(x - 1)^200"));
  CHECK(worst_cancellation(*dense_evaluator(f, context)).bits > 600);
}
