#include <numbers>

#include "algebra/rational_poly.hpp"
#include "certify/printing.hpp"
#include "certify/weierstrass.hpp"
#include "evaluate/dense.hpp"
#include "support/test.hpp"
#include "support/values.hpp"

using namespace tridroot;
using namespace tridroot::detail;
using namespace tridroot::testing;

namespace {

const char* const six_roots = "(x - 1) (x - 2) (x - 3) (x + 5) (x^2 + 16)";
const std::vector<Complex> truth{1, 2, 3, -5, {0, 4}, {0, -4}};

std::vector<std::optional<Disc>> discs_at(const std::vector<Complex>& approximations) {
  Context context;
  const GaussianPoly f = primitive(poly(six_roots));
  const std::vector<Point> points = to_points(approximations);
  const auto values = dense_evaluator(f, context);
  WeierstrassCertificate certificate(*values, context);
  certificate.examine(points, std::vector<slong>(points.size(), 64));
  return certificate.inclusion_discs();
}

bool holds_a_root(const Disc& disc) {
  return std::any_of(truth.begin(), truth.end(), [&](Complex root) { return holds(disc, root); });
}

Enclosure enclosure(Complex centre, Place place) {
  return {{to_point(Wide(centre)), upper_modulus(Wide(1e-40))}, place};
}

}  // namespace

TEST_CASE("good approximations give discs of second order") {
  std::vector<Complex> near = truth;
  for (Complex& z : near) z += Complex(1e-10, -1e-10);
  for (const auto& disc : discs_at(near)) {
    CHECK(holds_a_root(disc.value()));
    CHECK(mag_get_d(disc.value().radius) < 1e-18);
  }
}

TEST_CASE("the certifier rejects spoiled approximations") {
  const auto spoiled = [](Complex instead_of_two) {
    std::vector<Complex> points = truth;
    points[1] = instead_of_two;
    return discs_at(points)[1];
  };
  CHECK_FALSE(spoiled(1));         // a root twice, and one missing
  CHECK_FALSE(spoiled(1 + 1e-9));  // nearly so
  CHECK_FALSE(spoiled(2.5));       // halfway between two
  CHECK_FALSE(spoiled(1e6));       // far from any
  CHECK(spoiled(2.01));
}

TEST_CASE("however the approximations are spoiled, a disc that is given holds a root") {
  Random random(6);
  int given = 0;
  int refused = 0;
  for (int trial = 0; trial < 2000; ++trial) {
    std::vector<Complex> points = truth;
    for (Complex& z : points) z += std::polar(std::exp2(random.uniform() * 5 - 4), 4 * random.uniform());
    for (const auto& disc : discs_at(points)) {
      ++(disc ? given : refused);
      if (disc) CHECK(holds_a_root(*disc));
    }
  }
  CHECK(given > 1000);
  CHECK(refused > 1000);
}

TEST_CASE("print limits shrink for a neighbour, a neighbour's conjugate and the real axis") {
  Context context;
  const std::vector<Enclosure> all{
      enclosure(1, Place::on_axis),        enclosure(1 + 1e-9, Place::on_axis),
      enclosure({5, 1}, Place::paired),    enclosure({5, -1 - 1e-9}, Place::off_axis),
      enclosure({9, 1e-9}, Place::paired), enclosure(-7, Place::on_axis)};
  std::vector<const Enclosure*> pointers;
  pointers.reserve(all.size());
  for (const Enclosure& e : all) pointers.push_back(&e);
  const std::vector<Magnitude> limits = print_limits(pointers, 3, context);
  for (std::size_t k = 0; k < 5; ++k) CHECK(mag_get_d(limits[k]) < 2.6e-10);
  CHECK(mag_get_d(limits[5]) == doctest::Approx(3.5e-3));
}

TEST_CASE("a disc that is too wide for its limit is not printed") {
  const Disc disc{to_point(Wide(1.5)), upper_modulus(Wide(1e-3))};
  const Magnitude limit = upper_modulus(Wide(1e-3));
  CHECK_FALSE(fits(disc, limit));
  CHECK_THROWS_AS(static_cast<void>(DiscPrinter().print(disc, limit)), LimitError);
}

TEST_CASE("the k-th roots of a disc are enclosed, however wide it is") {
  Context context;
  // Some y is in the disc of that radius about 1, and `root` is its principal k-th root.
  for (const auto& [radius, k, root] : {std::tuple(0.5, 2, Complex(0.75)),
                                        {1.25, 2, Complex(0, 0.5)},
                                        {1.0, 3, Complex(0)},
                                        {2.0, 3, Complex(0.5, 0.75)}}) {
    const Disc wide{to_point(Wide(1)), upper_modulus(Wide(radius))};
    const std::vector<Enclosure> found = enclose({&wide, 1}, k, false, context);
    CHECK(std::abs(std::pow(root, k) - 1.0) <= radius);
    const Wide offset = difference(found.at(0).disc.centre, to_point(Wide(root)));
    CHECK(mag_cmp(upper_modulus(offset), found[0].disc.radius) <= 0);
  }
}

TEST_CASE("thousands of k-th roots are each enclosed, and print alike on any number of threads") {
  constexpr long k = 10'001;
  const Polynomial p = poly("x^" + std::to_string(k) + " - 1");
  const Solution solution = solve(p);
  REQUIRE(std::ssize(solution.roots) == k);
  for (long j = 0; j < k; ++j) {
    // The roots are sorted from the left, each below the axis before its conjugate.
    const long steps = (k - 1) / 2 - j / 2;
    const double angle = (j % 2 == 0 ? -2 : 2) * std::numbers::pi * static_cast<double>(steps) / k;
    CHECK(std::abs(solution.roots[static_cast<std::size_t>(j)].value() - std::polar(1.0, angle)) < 1e-14);
  }
  CHECK(solution.roots.back().exact == GaussianRational{1, 0});
  CHECK(solve(p, {.control = {.threads = 1}}).roots == solution.roots);
}
