// What `explain` shows of a matrix: its entries, its condition, and the plain QR iteration on it.
#pragma once

#include <optional>
#include <vector>

#include "arith/context.hpp"
#include "matrix/balance.hpp"

namespace tridroot::detail {

using WideMatrix = std::vector<std::vector<Wide>>;

/// The matrix as dense rows, without its `shift` added to the diagonal.
[[nodiscard]] WideMatrix to_rows(const Balanced& matrix);

/// The condition number of a matrix before and after balancing.
struct Conditions {
  Wide before;
  Wide after;
};

/// The condition numbers, in the infinity norm, of `matrix` and of its balanced form, or with `transposed` of
/// their transposes. The matrix must not be singular.
[[nodiscard]] Conditions condition_numbers(const ExactHessenberg& matrix, const Balanced& balanced,
                                           bool transposed, Context& context);

/// The unshifted QR iterates A_1, ..., A_steps of A_0 = first. With A_k = Q R and R's diagonal positive,
/// A_(k+1) = R Q.
[[nodiscard]] std::vector<WideMatrix> plain_qr_iterates(const WideMatrix& first, int steps, Context& context);

}  // namespace tridroot::detail
