// Exact ranks of the powers of g(A), for a matrix A and a polynomial g over Q(i).
#pragma once

#include "algebra/gaussian_poly.hpp"
#include "algebra/rational_matrix.hpp"
#include "arith/context.hpp"
#include "owners/matrices.hpp"

namespace tridroot::detail {

/// A matrix as whole numbers over one denominator. If it is complex, each entry a + b i is written as the
/// block [a, -b; b, a]. That keeps sums and products, turns the adjoint into the transpose, and doubles the
/// rank.
class WholeMatrix {
 public:
  WholeMatrix(const RationalMatrix& a, Context& context);

  [[nodiscard]] bool is_real() const { return width_ == 1; }
  /// Whether A commutes with its adjoint, as symmetric and unitary matrices do. It is then diagonalisable.
  [[nodiscard]] bool is_normal() const;

  [[nodiscard]] IntegerMatrix identity() const;
  /// A multiple of g(A) x. g must be real if A is.
  [[nodiscard]] IntegerMatrix apply(const GaussianPoly& g, const IntegerMatrix& x) const;
  /// The dimension of the kernel over Q(i).
  [[nodiscard]] slong nullity(const IntegerMatrix& x) const;

 private:
  slong width_;  // of a block
  IntegerMatrix numerator_;
  Integer denominator_ = integer(1);
  Context& context_;
};

}  // namespace tridroot::detail
