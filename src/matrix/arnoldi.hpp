// Arnoldi's process C Q = Q H on the companion matrix C of p, started from the coefficients of p'. It is
// Euclid's recurrence with an orthonormal basis, and needs no look-ahead. After as many steps as p has
// distinct roots, those roots are the eigenvalues of H.
#pragma once

#include <vector>

#include "arith/context.hpp"
#include "matrix/balance.hpp"

namespace tridroot::detail {

class Arnoldi {
 public:
  /// `companion` is the transposed companion matrix of p, balanced or not.
  Arnoldi(const Balanced& companion, const GaussianPoly& p);

  /// Returns H after `order` steps; `order` is at most the degree. The steps of earlier calls are reused.
  [[nodiscard]] Balanced hessenberg(std::size_t order, Context& context);

 private:
  using Vector = std::vector<Complex>;

  /// Subtracts from u its components along the basis, and returns them.
  Vector orthogonalise(Vector& u) const;
  void step();

  std::int64_t unit_;    // C and H are held divided by 2^unit_
  Vector first_column_;  // C is zero outside its first column and its superdiagonal
  Vector superdiagonal_;
  std::vector<Vector> basis_;    // the columns of Q
  std::vector<Vector> columns_;  // the columns of H, each down to its subdiagonal entry
};

}  // namespace tridroot::detail
