// The companion matrix and the unshifted QR iteration. The polynomials, the printed iterates and the stopping
// rule are from an unsigned textbook project, "Finding the Roots of a Polynomial with Eigenvalues"
// (Chapter 5, Project B).
#include <Eigen/Dense>
#include <algorithm>
#include <nlohmann/json.hpp>

#include "matrix/inspect.hpp"
#include "support/matrices.hpp"
#include "support/test.hpp"

using namespace tridroot;
using namespace tridroot::testing;
using Eigen::Matrix3d;

namespace {

/// The companion matrix with the coefficients in its last row.
ExactMatrix last_row_form(const Polynomial& p) {
  const auto shown = nlohmann::json::parse(explain(p, {.method = Method::companion, .format = Format::json}));
  return exact_matrix(shown["companion"]["last_row_form"].get<std::vector<std::vector<std::string>>>());
}

/// The unshifted QR iterates A_0, ..., A_steps of the companion matrix A_0 of the polynomial in `text`.
std::vector<Eigen::MatrixXd> iterates(const std::string& text, int steps) {
  detail::WideMatrix first;
  for (const auto& row : last_row_form(poly(text))) {
    first.emplace_back();
    for (const GaussianRational& entry : row) first.back().emplace_back(entry.re.get_d());
  }
  detail::Context context;
  std::vector<detail::WideMatrix> all = plain_qr_iterates(first, steps, context);
  all.insert(all.begin(), first);
  std::vector<Eigen::MatrixXd> matrices;
  matrices.reserve(all.size());
  for (const auto& a : all) {
    matrices.emplace_back(Eigen::MatrixXd::NullaryExpr(
        std::ssize(a), std::ssize(a), [&](auto i, auto j) { return a[i][j].in_units(0).real(); }));
  }
  return matrices;
}

/// The Q of A = Q R by Gram-Schmidt, which makes the diagonal of R positive.
Matrix3d orthogonal_factor(Matrix3d a) {
  for (int j = 0; j < 3; ++j) {
    for (int k = 0; k < j; ++k) a.col(j) -= a.col(k).dot(a.col(j)) * a.col(k);
    a.col(j).normalize();
  }
  return a;
}

}  // namespace

TEST_CASE("the unshifted QR iterates of t^3 - 2t^2 - 5t + 6 match the textbook project's printed ones") {
  const auto a = iterates("t^3 - 2t^2 - 5t + 6", 21);
  CHECK(a[0] == Matrix3d{{0, 1, 0}, {0, 0, 1}, {-6, 5, 2}});
  CHECK((a[1] - Matrix3d{{2, 6, -5}, {0, 0, 1}, {-1, 0, 0}}).norm() < 1e-14);
  CHECK((a[2] - Matrix3d{{4, -3, 5.3666}, {1, -2, 2.6833}, {-0.4472, 0.8944, 0}}).norm() < 1e-4);
  CHECK((a[21].diagonal() - Eigen::Vector3d(2.9997, -1.9997, 1.0000)).lpNorm<Eigen::Infinity>() < 5e-5);
}

TEST_CASE("the textbook project's companion matrices have the negated coefficients in their last row") {
  const std::vector<std::pair<std::string, ExactMatrix>> cases{
      {"t^2 + 2t - 4", exact_matrix({{"0", "1"}, {"4", "-2"}})},
      {"t^3 - 9t^2 + 12t + 22", exact_matrix({{"0", "1", "0"}, {"0", "0", "1"}, {"-22", "-12", "9"}})},
      {"t^4 - 2t^3 - 13t^2 + 14t + 24",
       exact_matrix(
           {{"0", "1", "0", "0"}, {"0", "0", "1", "0"}, {"0", "0", "0", "1"}, {"-24", "-14", "13", "2"}})}};
  for (const auto& c : cases) {
    CHECK(last_row_form(poly(c.first)) == c.second);
    CHECK(characteristic_polynomial(c.second) == poly(c.first));
  }
}

TEST_CASE("at every degree, the characteristic polynomial of the companion matrix is p made monic") {
  Random random(2);
  for (long n = 2; n <= 9; ++n) {
    const Polynomial p = random.polynomial(n, 50, n % 2 == 0);
    CHECK(characteristic_polynomial(last_row_form(p)) == monic(p));
    CHECK(characteristic_polynomial(companion_matrix(p)) == monic(p));
  }
}

TEST_CASE("the unshifted QR iterates are orthogonally similar to the companion matrix") {
  const auto a = iterates("t^3 - 9t^2 + 12t + 22", 2);
  const Matrix3d q0 = orthogonal_factor(a[0]);
  const Matrix3d both = q0 * orthogonal_factor(a[1]);
  CHECK((q0 * Matrix3d(a[1]) * q0.transpose() - a[0]).norm() < 1e-12);
  CHECK((both * Matrix3d(a[2]) * both.transpose() - a[0]).norm() < 1e-12);
  CHECK((both.transpose() * both - Matrix3d::Identity()).norm() < 1e-14);
  // Every iterate keeps the coefficients of the characteristic polynomial.
  for (const Matrix3d m : a) {
    CHECK(m.trace() == doctest::Approx(9));
    CHECK((m.trace() * m.trace() - (m * m).trace()) / 2 == doctest::Approx(12));
    CHECK(m.determinant() == doctest::Approx(-22));
  }
}

TEST_CASE("the diagonal of a QR iterate is near the roots once every entry below it is under 0.1") {
  const std::vector<std::pair<std::string, std::vector<double>>> cases{
      {"t^2 + 2t - 4", {-1 - std::sqrt(5), -1 + std::sqrt(5)}},
      {"t^3 - 9t^2 + 12t + 22", {5 + std::sqrt(3), 5 - std::sqrt(3), -1}},
      {"t^4 - 2t^3 - 13t^2 + 14t + 24", {4, -3, 2, -1}}};
  for (const auto& c : cases) {
    const auto a = iterates(c.first, 40);
    const auto stop = std::find_if(a.begin(), a.end(), [](const Eigen::MatrixXd& m) {
      return Eigen::MatrixXd(m.triangularView<Eigen::StrictlyLower>()).cwiseAbs().maxCoeff() < 0.1;
    });
    REQUIRE(stop != a.end());
    for (Eigen::Index k = 0; k < stop->rows(); ++k) {
      CHECK(std::abs((*stop)(k, k) - c.second[k]) < 0.3);
      CHECK(std::abs(a.back()(k, k) - c.second[k]) < 1e-3);
    }
  }
}
