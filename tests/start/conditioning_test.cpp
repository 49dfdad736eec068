#include "start/conditioning.hpp"
#include "algebra/rational_poly.hpp"
#include "evaluate/dense.hpp"
#include "support/test.hpp"

using namespace tridroot;
using namespace tridroot::detail;
using namespace tridroot::testing;

TEST_CASE("the probes tell ill-conditioned polynomials from well-conditioned ones") {
  Context context;
  CHECK(is_ill_conditioned(RoundedPoly(to_wide(primitive(generate("wilkinson", 60))))));
  CHECK_FALSE(is_ill_conditioned(RoundedPoly(to_wide(primitive(Random(7).polynomial(300, 1000, false))))));
  // At z = r, (x - 1)^n cancels by ((r + 1) / |r - 1|)^n, and the probes come within 0.2 of 1.
  const GaussianPoly f = primitive(poly("(x - 1)^200"));
  CHECK(worst_cancellation(*dense_evaluator(f, context)).bits > 600);
}
