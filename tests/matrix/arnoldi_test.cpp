#include "matrix/arnoldi.hpp"

#include "algebra/rational_poly.hpp"
#include "matrix/inspect.hpp"
#include "support/test.hpp"

using namespace tridroot;
using namespace tridroot::detail;
using namespace tridroot::testing;

namespace {

void check_hessenberg(const std::string& text, const std::vector<std::vector<double>>& expected) {
  Context context;
  const GaussianPoly p = primitive(poly(text));
  const WideMatrix h = to_rows(Arnoldi(plain_companion(p), p).hessenberg(expected.size(), context));
  for (std::size_t i = 0; i < h.size(); ++i) {
    for (std::size_t j = 0; j < h.size(); ++j)
      CHECK(std::abs(h[i][j].in_units(0) - expected[i][j]) < 0.51e-4);
  }
}

}  // namespace

TEST_CASE("Arnoldi's H is that of Brugnano's two examples") {
  check_hessenberg("z^6 + z^5 + z - 1", {{0, 0.0806, -0.0298, -0.4422, -0.4173, 1.0050},
                                         {1, -0.6774, -0.3043, -0.2750, 0.5199, -0.9190},
                                         {0, 0.8720, -0.1515, -0.0614, -0.0827, -0.1477},
                                         {0, 0, 0.9499, -0.0786, -0.0522, -0.0572},
                                         {0, 0, 0, 0.8721, -0.2760, 0.4802},
                                         {0, 0, 0, 0, 1.0197, 0.1836}});
  check_hessenberg("(z^4 - 1)^4", {{0, 0, 0, 1}, {1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 1, 0}});
}

TEST_CASE("Arnoldi's process finds the distinct roots in as many steps as there are of them") {
  CHECK_HAS(explain(poly("(z^4 - 1)^4"), {.method = Method::arnoldi}), "stops after 4 steps");
  Context context;
  const GaussianPoly p = primitive(poly("(z - 1)^9 (z - 2)"));
  const WideMatrix h = to_rows(Arnoldi(balance_companion(p), p).hessenberg(2, context));
  CHECK(std::abs((h[0][0] + h[1][1]).in_units(0) - 3.0) < 1e-12);
  CHECK(std::abs((h[0][0] * h[1][1] - h[0][1] * h[1][0]).in_units(0) - 2.0) < 1e-12);
}
