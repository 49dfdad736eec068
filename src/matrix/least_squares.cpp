#include "matrix/least_squares.hpp"

#include <Eigen/QR>

namespace tridroot::detail {
namespace {

using View = Eigen::Map<const Eigen::VectorXcd>;

Eigen::HouseholderQR<Eigen::MatrixXcd> factor(const Columns& a) {
  Eigen::MatrixXcd matrix(std::ssize(a.front()), std::ssize(a));
  for (Eigen::Index j = 0; j < matrix.cols(); ++j) {
    matrix.col(j) = View(a[static_cast<std::size_t>(j)].data(), matrix.rows());
  }
  return Eigen::HouseholderQR<Eigen::MatrixXcd>(matrix);
}

}  // namespace

LeastSquares least_squares(const Columns& a, const std::vector<Complex>& b) {
  const Eigen::VectorXcd x = factor(a).solve(View(b.data(), std::ssize(b)));
  LeastSquares out{{x.begin(), x.end()}, b};
  for (std::size_t j = 0; j < a.size(); ++j) {
    for (std::size_t i = 0; i < b.size(); ++i) out.residual[i] -= times(a[j][i], out.x[j]);
  }
  return out;
}

std::vector<double> sensitivities(const Columns& a) {
  // The pseudo-inverse is R^-1 Q*, whose rows are as long as those of R^-1.
  const auto qr = factor(a);
  const Eigen::Index n = qr.cols();
  Eigen::MatrixXcd inverse = Eigen::MatrixXcd::Identity(n, n);
  qr.matrixQR().topRows(n).triangularView<Eigen::Upper>().solveInPlace(inverse);
  std::vector<double> lengths(a.size());
  for (Eigen::Index j = 0; j < n; ++j) lengths[static_cast<std::size_t>(j)] = inverse.row(j).norm();
  return lengths;
}

}  // namespace tridroot::detail
