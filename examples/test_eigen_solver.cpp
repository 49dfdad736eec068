// A doctest suite for someone else's root finder, here Eigen's, with tridroot as the oracle.
#define DOCTEST_CONFIG_IMPLEMENT_WITH_MAIN
#include <doctest/doctest.h>

#include <tridroot/tridroot.hpp>
#include <unsupported/Eigen/Polynomials>

namespace {

/// Both solvers get the same doubles, so that the rounding of the input is not held against Eigen.
tridroot::Grade grade_eigen(const tridroot::Polynomial& exact) {
  std::vector<double> c(static_cast<std::size_t>(exact.degree()) + 1);
  for (std::size_t k = 0; k < c.size(); ++k) c[k] = exact.coefficient(k).re.get_d();
  const Eigen::PolynomialSolver<double, Eigen::Dynamic> solver(
      Eigen::Map<Eigen::VectorXd>(c.data(), std::ssize(c)));
  return tridroot::grade(tridroot::Polynomial::from_ascending(c),
                         std::span(solver.roots().data(), c.size() - 1));
}

}  // namespace

TEST_CASE("well-conditioned roots are good to twelve digits") {
  for (std::uint64_t seed = 1; seed <= 20; ++seed) {
    const tridroot::Grade grade = grade_eigen(tridroot::generate("random", 30, {.seed = seed}));
    CHECK_MESSAGE(grade.passes(1e-12), tridroot::report(grade));
  }
}

TEST_CASE("ill-conditioned roots are as good as their condition allows") {
  const tridroot::Grade grade = grade_eigen(tridroot::generate("wilkinson", 12));
  REQUIRE(grade.matches.size() == 12);
  for (const tridroot::Match& match : grade.matches) CHECK(match.error < match.condition * 1e-14);
}

TEST_CASE("a tenfold root is scattered into a ring, though the backward error is small") {
  const tridroot::Grade grade = grade_eigen(tridroot::generate("one-root", 10));
  CHECK(grade.max_error > 1e-2);
  CHECK(grade.backward_error < 1e-2);
}
