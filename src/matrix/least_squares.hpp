// Linear least squares in double, by Householder QR.
#pragma once

#include <vector>

#include "arith/wide.hpp"

namespace tridroot::detail {

using Columns = std::vector<std::vector<Complex>>;

struct LeastSquares {
  std::vector<Complex> x;         ///< not finite if the columns are dependent
  std::vector<Complex> residual;  ///< b - A x
};

/// A has at least as many rows as columns.
[[nodiscard]] LeastSquares least_squares(const Columns& a, const std::vector<Complex>& b);

/// The length of each row of the pseudo-inverse: how much that unknown feels a change of b.
[[nodiscard]] std::vector<double> sensitivities(const Columns& a);

}  // namespace tridroot::detail
