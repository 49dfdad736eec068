#include <Eigen/Eigenvalues>

#include "eigen/qr.hpp"

namespace tridroot::detail {

std::vector<double> symmetric_eigenvalues(const std::vector<double>& alpha, const std::vector<double>& beta) {
  using View = Eigen::Map<const Eigen::VectorXd>;
  Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd> solver;
  solver.computeFromTridiagonal(View(alpha.data(), std::ssize(alpha)),
                                View(beta.data(), std::ssize(beta)).cwiseSqrt(), Eigen::EigenvaluesOnly);
  return {solver.eigenvalues().begin(), solver.eigenvalues().end()};
}

}  // namespace tridroot::detail
