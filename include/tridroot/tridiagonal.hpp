// The exact method: Euclid on p and p', as a (block) tridiagonal matrix of the distinct roots.
#pragma once

#include <vector>

#include "tridroot/control.hpp"
#include "tridroot/export.hpp"
#include "tridroot/numbers.hpp"
#include "tridroot/polynomial.hpp"

namespace tridroot {

/// Rows of exact entries.
using ExactMatrix = std::vector<std::vector<GaussianRational>>;

/// With p_0 = p made monic and p_1 = p'/n, step k = 1, ..., m is p_(k-1) = q_k p_k - beta_k p_(k+1).
/// Every p_k and q_k is monic, and beta_m = 0. Without a breakdown, q_k = z - alpha_k.
struct TRIDROOT_API Tridiagonal {
  std::vector<Polynomial> remainders{};  ///< p_0, ..., p_m
  std::vector<Polynomial> quotients{};   ///< q_1, ..., q_m
  std::vector<GaussianRational> beta{};  ///< beta_1, ..., beta_(m-1)

  /// p_m = gcd(p, p').
  [[nodiscard]] const Polynomial& gcd() const { return remainders.back(); }
  /// The degree of each q_k; more than 1 is a look-ahead block.
  [[nodiscard]] std::vector<int> block_sizes() const;
  /// T: its characteristic polynomial is p_0 / p_m.
  [[nodiscard]] ExactMatrix matrix() const;
  /// V, with C V = V T^T for C = companion_matrix(p). Its columns are z^j p_k, highest power first.
  [[nodiscard]] ExactMatrix basis() const;
};

/// p = constant * product of factor^multiplicity.
struct SquareFreeFactor {
  Polynomial factor{};  ///< monic; its roots are simple, and belong to no other factor
  long multiplicity = 0;
};

/// Throws InputError unless p has degree at least 1.
[[nodiscard]] TRIDROOT_API Tridiagonal tridiagonalize(const Polynomial& p, const Control& control = {});

/// The forms of p, of g = gcd(p, p'), of gcd(g, g'), ... A root of multiplicity m is in the first m.
[[nodiscard]] TRIDROOT_API std::vector<Tridiagonal> gcd_chain(const Polynomial& p,
                                                              const Control& control = {});

/// The factors of p by rising multiplicity. Much faster than gcd_chain on large input.
[[nodiscard]] TRIDROOT_API std::vector<SquareFreeFactor> square_free_factors(const Polynomial& p,
                                                                             const Control& control = {});

/// For p made monic: -c_(n-1), ..., -c_0 down the first column, and ones above the diagonal.
[[nodiscard]] TRIDROOT_API ExactMatrix companion_matrix(const Polynomial& p);

}  // namespace tridroot
