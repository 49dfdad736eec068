#include "matrix/least_squares.hpp"

#include <Eigen/Core>
#include <Eigen/Householder>

namespace tridroot::detail {
namespace {

using View = Eigen::Map<const Eigen::VectorXcd>;

/// Returns Q* [A b], where A = Q R. Its upper triangle is R, and what lies below is not used. `b` may be
/// empty. Eigen's HouseholderQR does the same in blocks, which takes four times as long to compile.
Eigen::MatrixXcd triangularise(const Columns& a, const std::vector<Complex>& b = {}) {
  const Eigen::Index n = std::ssize(a);
  Eigen::MatrixXcd m(std::ssize(a.front()), b.empty() ? n : n + 1);
  for (Eigen::Index j = 0; j < m.cols(); ++j)
    m.col(j) = View(j < n ? a[static_cast<std::size_t>(j)].data() : b.data(), m.rows());
  Eigen::VectorXcd workspace(m.cols());
  for (Eigen::Index k = 0; k < n; ++k) {
    // The reflection I - tau v v* clears column k below the diagonal, and v is kept in that place.
    const Eigen::Index rows = m.rows() - k;
    Complex tau;
    double diagonal = 0;
    m.col(k).tail(rows).makeHouseholderInPlace(tau, diagonal);
    m(k, k) = diagonal;
    m.bottomRightCorner(rows, m.cols() - k - 1)
        .applyHouseholderOnTheLeft(m.col(k).tail(rows - 1), tau, workspace.data());
  }
  return m;
}

/// x <- R^-1 x, for the leading block of R that has the order of x.
void solve_triangular(const Eigen::MatrixXcd& r, Eigen::VectorXcd& x) {
  r.topLeftCorner(x.size(), x.size()).triangularView<Eigen::Upper>().solveInPlace(x);
}

}  // namespace

LeastSquares least_squares(const Columns& a, const std::vector<Complex>& b) {
  const Eigen::MatrixXcd r = triangularise(a, b);
  Eigen::VectorXcd x = View(&r(0, std::ssize(a)), std::ssize(a));
  solve_triangular(r, x);
  LeastSquares out{{x.data(), x.data() + x.size()}, b};
  for (std::size_t j = 0; j < a.size(); ++j) {
    for (std::size_t i = 0; i < b.size(); ++i) out.residual[i] -= times(a[j][i], out.x[j]);
  }
  return out;
}

std::vector<double> sensitivities(const Columns& a) {
  // The pseudo-inverse is R^-1 Q*, whose rows are as long as those of R^-1. We build that column by column.
  const Eigen::MatrixXcd r = triangularise(a);
  std::vector<double> lengths(a.size());
  for (Eigen::Index j = 0; j < r.cols(); ++j) {
    Eigen::VectorXcd column = Eigen::VectorXcd::Zero(j + 1);
    column[j] = 1;
    solve_triangular(r, column);
    for (Eigen::Index i = 0; i <= j; ++i) lengths[static_cast<std::size_t>(i)] += std::norm(column[i]);
  }
  for (double& length : lengths) length = std::sqrt(length);
  return lengths;
}

}  // namespace tridroot::detail
