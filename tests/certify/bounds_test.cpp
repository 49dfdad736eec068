// The proved bounds on the Weierstrass corrections, against exact arithmetic, on every vector target.
#include "certify/weierstrass.hpp"
#include "evaluate/dense.hpp"
#include "support/targets.hpp"
#include "support/test.hpp"
#include "support/values.hpp"

using namespace tridroot;
using namespace tridroot::detail;
using namespace tridroot::testing;

TEST_CASE("Weierstrass corrections and gaps hold for nodes that are plain, crowded or extreme") {
  for_each_target([] {
    Random random(5);
    Context context;
    for (int trial = 0; trial < 60; ++trial) {
      const GaussianPoly f = primitive(random.polynomial(random.between(2, 40), 1000, trial % 2 == 0));
      std::vector<Point> points{random_point(random, 1)};
      while (std::ssize(points) < f.degree()) {
        const long kind = random.between(0, 5);
        points.push_back(kind == 0
                             ? points.back() + to_wide(random_point(random, top_exponent(points.back()) -
                                                                                random.between(30, 130)))
                             : random_point(random, kind == 1 ? random.between(-2000, 2000)
                                                              : random.between(-90, 90) * (kind / 5)));
      }
      const auto values = dense_evaluator(f, context);
      WeierstrassCertificate certificate(*values, context);
      certificate.examine(points, std::vector<slong>(points.size(), 64));
      const std::span<const Correction> corrections = certificate.corrections();
      for (std::size_t i = 0; i < points.size(); ++i) {
        Ball w = exact_value(f, points[i]);
        acb_div_fmpz(w, w, f.leading(), 256);
        for (std::size_t j = 0; j < points.size(); ++j) {
          if (j == i) continue;
          Ball d;
          Magnitude distance;
          acb_sub(d, points[i], points[j], 256);
          acb_div(w, w, d, 256);
          acb_get_mag(distance, d);
          CHECK(mag_cmp(corrections[i].gap, distance) <= 0);
        }
        CHECK(share_of_bound(w, to_point(corrections[i].value), corrections[i].error, 0) <= 1);
      }
    }
  });
}
