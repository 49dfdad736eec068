// The proof against a search that is wrong, and on a certificate of another kind.
#include "certify/proof.hpp"

#include <numbers>

#include "answer/solution.hpp"
#include "certify/weierstrass.hpp"
#include "support/test.hpp"
#include "support/values.hpp"

using namespace tridroot;
using namespace tridroot::detail;
using namespace tridroot::testing;

namespace {

/// A local certificate, which knows nothing of the other points: some root is within n |f / f'| of any point.
class NewtonCertificate : public Certificate {
 public:
  NewtonCertificate(const Evaluator& f, const std::vector<Complex>& points) : Certificate(f) {
    std::vector<Disc> proved;
    for (const Point& z : to_points(points)) {
      Ball step;
      acb_div(step, to_ball(f.value(z, -200)), to_ball(f.taylor_coefficient(1)->value(z, -200)), 64);
      acb_mul_si(step, step, f.degree(), 64);
      acb_get_mag(proved.emplace_back(Disc{z, {}}).radius, step);
    }
    issue(std::move(proved));
  }
};

struct Attempt {
  std::vector<Root> roots;  ///< empty if the proof does not accept the points
  std::vector<Demand> demands;
};

/// The input must have one factor, apart from a power of x.
Attempt attempt(const AnyPolynomial& p, const std::vector<Complex>& points, long digits = 5) {
  Context context;
  Proof proof(p, {}, digits, context);
  const NewtonCertificate certificate(proof.evaluator(0), points);
  Attempt out;
  if (const auto isolation = proof.isolate(std::array<const Certificate*, 1>{&certificate}, out.demands))
    out.roots = isolation->printed(context);
  return out;
}

const char* const cubic = "(x - 3) (x^2 - 2x + 3)";
const Complex upper(1, std::numbers::sqrt2);

}  // namespace

TEST_CASE("a local certificate gives a whole answer, with realness, conjugates and exact roots") {
  const Polynomial p = poly(cubic) * poly("x^2");
  Solution solution{p, 5, attempt(p, {3, upper, std::conj(upper)}).roots};
  sort_roots(solution);
  CHECK(fault(solution, {{poly(cubic), 1}, {poly("x"), 2}}) == "");
}

TEST_CASE("discs that are true one by one are refused unless they account for every root once") {
  const Polynomial p = poly(cubic);
  CHECK(attempt(p, {}).roots.empty());
  CHECK(attempt(p, {3}).roots.empty());
  CHECK(attempt(p, {upper, std::conj(upper)}).roots.empty());
  CHECK(attempt(p, {3, upper, upper}).roots.empty());
  CHECK(attempt(p, {3, 3 + 1e-12, 3 - 1e-12}).roots.empty());
  CHECK(attempt(p, {3, 3, 3}).roots.empty());
  CHECK(attempt(poly("(x - i) (x - 2 - i)"), {{0, 1}, {1e-13, 1}}).roots.empty());
}

TEST_CASE("a disc that is too wide for the digits brings a demand for that node") {
  const Attempt wide = attempt(poly(cubic), {upper, 3 + 1e-5, std::conj(upper)});
  CHECK(wide.roots.empty());
  REQUIRE(wide.demands.size() == 1);
  CHECK(wide.demands[0].node == 1);
  CHECK(wide.demands[0].bits > 25);  // about twice the 16 that it has
}

TEST_CASE("two roots beside the real axis do not pass for real ones") {
  CHECK(attempt(poly("(x - 1)^2 + 1e-30"), {1 + 1e-12, 1 - 1e-12}).roots.empty());
}

TEST_CASE("a disc of a series that reaches 0, where 1/z has a pole, is sent back") {
  // The Laurent form of T_1 - 5/4 has the roots 2 and 1/2.
  const auto series = ChebyshevSeries::from_coefficients({-1.25, 1.0});
  CHECK(attempt(series, {2, 0.5}).roots.at(0).exact == number("5/4"));
  CHECK_THROWS_AS(attempt(series, {2, 1.25}), LimitError);  // f' is 0 there, so the disc is infinite
  for (const double poor : {0.0, 0.01, 1.2}) {
    const Attempt refused = attempt(series, {2, poor});
    CHECK(refused.roots.empty());
    CHECK(refused.demands.at(0).node == 1);
  }
}

TEST_CASE("a certificate counts only for the factor that it is about") {
  Context context;
  Proof proof(poly("(x - 1) (x - 2)^2"), {}, 5, context);
  const NewtonCertificate first(proof.evaluator(0), {1});
  const NewtonCertificate second(proof.evaluator(1), {2});
  const auto accepts = [&](const std::vector<const Certificate*>& certificates) {
    std::vector<Demand> demands;
    return proof.isolate(certificates, demands).has_value();
  };
  CHECK(accepts({&first, &second}));
  CHECK_THROWS_AS(accepts({&second, &first}), LimitError);
  CHECK_THROWS_AS(accepts({&first}), LimitError);
}

TEST_CASE("the Weierstrass certificate refuses nodes that its theorem does not cover") {
  Context context;
  Proof proof(poly(cubic), {}, 5, context);
  WeierstrassCertificate certificate(proof.evaluator(0), context);
  const auto proves = [&](const std::vector<Point>& points) {
    certificate.examine(points, std::vector<slong>(points.size(), 40));
    return certificate.prove();
  };
  CHECK_FALSE(certificate.prove());
  std::vector<Point> points = to_points({3, upper, std::conj(upper)});
  CHECK(proves(points));
  CHECK_THROWS_AS(proves({points[0], points[1]}), LimitError);
  CHECK_FALSE(proves({points[0], points[1], points[1]}));
  CHECK(certificate.discs().empty());
  CHECK_THROWS_AS(certificate.examine(points, std::vector<slong>(3, std::numeric_limits<slong>::max())),
                  LimitError);
  arf_nan(re(points[0]));
  CHECK_THROWS_AS(proves(points), LimitError);
  points[0] = to_point(Wide(1, slong{1} << 50));
  CHECK_THROWS_AS(proves(points), LimitError);
}
