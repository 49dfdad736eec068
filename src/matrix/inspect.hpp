// What `explain` shows of a matrix: its entries, its condition, and the plain QR iteration on it.
#pragma once

#include <optional>
#include <vector>

#include "arith/context.hpp"
#include "matrix/balance.hpp"

namespace tridroot::detail {

using WideMatrix = std::vector<std::vector<Wide>>;

/// Without the shift.
[[nodiscard]] WideMatrix to_rows(const Balanced& matrix);

struct Conditions {
  Wide before;
  Wide after;  ///< balancing
};

/// Condition numbers in the infinity norm of the matrix, or of its transpose. It must not be singular.
[[nodiscard]] Conditions condition_numbers(const ExactHessenberg& matrix, const Balanced& balanced,
                                           bool transposed, Context& context);

/// A_1, ..., A_steps, where A_k = Q R with R's diagonal positive, and A_(k+1) = R Q.
[[nodiscard]] std::vector<WideMatrix> plain_qr_iterates(const WideMatrix& first, int steps, Context& context);

}  // namespace tridroot::detail
