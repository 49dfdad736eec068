// The QR iteration as it is first taught: no shifts, no deflation.
#include <Eigen/Jacobi>
#include <tuple>

#include "matrix/inspect.hpp"
#include "tridroot/errors.hpp"

namespace tridroot::detail {

std::vector<WideMatrix> plain_qr_iterates(const WideMatrix& first, int steps, Context& context) {
  const Eigen::Index n = std::ssize(first);
  const auto at = [](auto& rows, Eigen::Index i, Eigen::Index j) -> auto& {
    return rows[static_cast<std::size_t>(i)][static_cast<std::size_t>(j)];
  };
  Eigen::MatrixXcd a = Eigen::MatrixXcd::NullaryExpr(
      n, n, [&](Eigen::Index i, Eigen::Index j) { return at(first, i, j).in_units(0); });
  std::vector<WideMatrix> iterates;
  for (int step = 0; step < steps; ++step) {
    std::vector<std::tuple<Eigen::Index, Eigen::Index, Eigen::JacobiRotation<Complex>>> rotations;
    for (Eigen::Index j = 0; j < n; ++j) {
      context.poll();
      for (Eigen::Index i = j + 1; i < n; ++i) {
        if (a(i, j) == 0.0) continue;
        Eigen::JacobiRotation<Complex> rotation;
        rotation.makeGivens(a(j, j), a(i, j));
        a.applyOnTheLeft(j, i, rotation.adjoint());
        a(i, j) = 0;
        rotations.emplace_back(j, i, rotation);
      }
    }
    const Eigen::VectorXcd phases =
        a.diagonal().unaryExpr([](Complex r) { return r == 0.0 ? 1.0 : r / std::abs(r); });
    for (const auto& [j, i, rotation] : rotations) a.applyOnTheRight(j, i, rotation);
    a = phases.conjugate().asDiagonal() * a * phases.asDiagonal();
    if (!a.allFinite()) throw LimitError("the plain QR iteration leaves the range of double");
    WideMatrix& rows = iterates.emplace_back(first);
    for (Eigen::Index i = 0; i < n; ++i) {
      for (Eigen::Index j = 0; j < n; ++j) at(rows, i, j) = Wide(a(i, j));
    }
  }
  return iterates;
}

}  // namespace tridroot::detail
