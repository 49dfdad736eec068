#include <numbers>

#include "algebra/rational_poly.hpp"
#include "start/aberth.hpp"
#include "start/repulsion.hpp"
#include "support/targets.hpp"
#include "support/test.hpp"

using namespace tridroot;
using namespace tridroot::detail;
using namespace tridroot::testing;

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

TEST_CASE("the repulsion at an n-th root of unity z from the others is (n - 1) / 2z") {
  // It is f''(z) / 2f'(z) for f = x^n - 1. Odd and even n, and a batch that is not full, take different
  // paths.
  for_each_target([] {
    for (const std::size_t n : {1, 2, 7, 16, 101}) {
      std::vector<Complex> roots;
      Batch batch;
      for (std::size_t k = 0; k < n; ++k) {
        roots.push_back(
            std::polar(1.0, 2 * std::numbers::pi * static_cast<double>(k) / static_cast<double>(n)));
        if (k < batch_size) batch.high.set(batch.count++, roots[k]);
      }
      const ComplexLanes sums = repulsion(roots, batch);
      for (std::size_t k = 0; k < batch.count; ++k)
        CHECK(std::abs(sums[k] - static_cast<double>(n - 1) / (2.0 * roots[k])) < 1e-11);
    }
  });
}
