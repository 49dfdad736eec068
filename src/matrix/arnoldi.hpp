// Arnoldi's process C Q = Q H on a companion matrix, seeded with p'. It is the orthogonal twin of Euclid's
// recurrence: it has no breakdown, and after as many steps as p has distinct roots, they are the
// eigenvalues of H.
#pragma once

#include <vector>

#include "arith/context.hpp"
#include "matrix/balance.hpp"

namespace tridroot::detail {

class Arnoldi {
 public:
  /// `companion` is the transposed companion matrix of p, balanced or not.
  Arnoldi(const Balanced& companion, const GaussianPoly& p);

  /// H after `order` steps, which is at most the degree. Steps taken earlier are kept.
  [[nodiscard]] Balanced hessenberg(std::size_t order, Context& context);

 private:
  using Vector = std::vector<Complex>;

  /// Takes from u its components along the basis, and returns them.
  Vector orthogonalise(Vector& u) const;
  void step();

  std::int64_t unit_;
  Vector first_column_;
  Vector superdiagonal_;
  std::vector<Vector> basis_;
  std::vector<Vector> columns_;  // of H, each down to its subdiagonal
};

}  // namespace tridroot::detail
