#include <numbers>

#include "support/test.hpp"

using namespace tridroot;
using namespace tridroot::testing;
using std::numbers::pi;

namespace {

void check_zeros(const Zeros& found, const std::vector<double>& expected, double error,
                 long multiplicity = 1) {
  CHECK_FALSE(found.certified);
  REQUIRE(found.roots.size() == expected.size());
  for (std::size_t k = 0; k < expected.size(); ++k) {
    CHECK(std::abs(found.roots[k].value() - expected[k]) <= error);
    CHECK(found.roots[k].multiplicity == multiplicity);
    CHECK_FALSE(found.roots[k].certified);
  }
}

std::vector<double> spaced(int count, double first, double step) {
  std::vector<double> points(static_cast<std::size_t>(count));
  for (int k = 0; k < count; ++k) points[static_cast<std::size_t>(k)] = first + k * step;
  return points;
}

}  // namespace

TEST_CASE("no spurious zero comes from the Bernstein ellipse") {
  check_zeros(zeros([](double x) { return (1 - 2 * x * x) / (1 + 2 * x * x); }, -1, 1),
              {-std::sqrt(0.5), std::sqrt(0.5)}, 3e-16);
  check_zeros(zeros([](double x) { return (x - 0.5) / (1 + 10 * x * x); }, -1, 1), {0.5}, 3e-16);
}

TEST_CASE("Wilkinson's function needs no scaling") {
  for (const int n : {20, 50, 60, 100}) {
    const std::vector<double> roots = spaced(n, -1, 2.0 / (n - 1));
    for (const double scaling : {0, 1}) {
      const auto w = [&](double x) {
        double product = std::exp(-scaling * n * x * x / 2);
        for (const double root : roots) product *= x - root;
        return product;
      };
      check_zeros(zeros(w, -1, 1), roots, 1e-13);
    }
  }
}

TEST_CASE("every zero of a function that grows or decays is found") {
  const Zeros found = zeros([](double x) { return -std::sin(x) * std::cos(x) * std::exp(x / 100); }, 0, 1000);
  check_zeros(found, spaced(637, 0, pi / 2), 3e-13);
  CHECK(found.roots[0].x.is_zero());
  check_zeros(zeros([](double x) { return std::sin(x) * std::exp(-x * x); }, -20, 20),
              spaced(13, -6 * pi, pi), 1e-14);
}

TEST_CASE("a multiple zero of a callable is reported once") {
  check_zeros(zeros([](double x) { return std::pow(x * x - 2, 2); }, -2, 2),
              {-std::numbers::sqrt2, std::numbers::sqrt2}, 1e-10, 2);
  check_zeros(zeros([](double x) { return std::exp(x * x) - std::cos(x); }, -10, 10), {0}, 1e-10, 2);
  check_zeros(zeros([](double x) { return 1 - std::cos(x); }, 0, 100), spaced(16, 0, 2 * pi), 1e-7, 2);
  for (int k = 1; k <= 6; ++k) {
    for (const double root : {1.0, 0.3, 0.0})
      check_zeros(zeros([&](double x) { return std::pow(x - root, k); }, -1, 1), {root}, 1e-9, k);
  }
}

TEST_CASE("the extrema of a callable are found, and so are its zeros through noise") {
  const Zeros found = zeros([](double x) { return std::cos(x); }, -1, 100, {.extrema = true});
  check_zeros(found, spaced(32, 0, pi), 1e-11);
  CHECK(found.roots[0].kind == Extremum::maximum);
  CHECK(found.roots[1].kind == Extremum::minimum);
  check_zeros(zeros([](double x) { return static_cast<double>(static_cast<float>(std::exp(x))) - 2; }, 0, 1),
              {std::numbers::ln2}, 1e-6);
}

TEST_CASE("a pole or a jump is named, and is no zero") {
  const Zeros found = zeros([](double x) { return std::tan(x); }, 0, 10);
  check_zeros(found, spaced(4, 0, pi), 1e-14);
  REQUIRE(found.singularities.size() == 3);
  CHECK(std::abs(found.singularities[1].x.to_double() - 1.5 * pi) <=
        found.singularities[1].radius.to_double());
  const Zeros step = zeros([](double x) { return x < 0.3 ? -1.0 : 1.0; }, 0, 1);
  CHECK(step.roots.empty());
  CHECK(step.singularities.size() == 1);
  check_zeros(zeros([](double x) { return std::sqrt(x) - 0.5; }, 0, 1), {0.25}, 1e-16);
}

TEST_CASE("a callable that cannot be resolved is refused, with the place") {
  CHECK_HAS(message_of<InputError>([] { return zeros([](double x) { return std::log(x); }, -1, 2); }),
            "NaN at x = -");
  CHECK_HAS(message_of<InputError>([] { return zeros([](double) { return 0.0; }, 1, 2); }),
            "from x = 1 to 2");
  Random random(1);
  CHECK_HAS(message_of<LimitError>([&] { return zeros([&](double) { return random.uniform(); }, 1, 2); }),
            "near x = 1");
  CHECK_HAS(
      message_of<LimitError>([] { return zeros([](double x) { return std::sin(1 / (x + 1e-300)); }, 0, 1); }),
      "will not resolve");
}
