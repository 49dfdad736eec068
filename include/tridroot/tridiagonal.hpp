// Euclid's algorithm on p and p', in exact arithmetic. It gives a tridiagonal or block tridiagonal matrix T
// whose eigenvalues are the distinct roots of p.
#pragma once

#include <vector>

#include "tridroot/control.hpp"
#include "tridroot/export.hpp"
#include "tridroot/numbers.hpp"
#include "tridroot/polynomial.hpp"

namespace tridroot {

/// A matrix of exact entries, as a list of its rows.
using ExactMatrix = std::vector<std::vector<GaussianRational>>;

/// The record of Euclid's algorithm. With p_0 = p made monic and p_1 = p_0' / n, step k = 1, ..., m is
///   p_(k-1) = q_k p_k - beta_k p_(k+1).
/// Every p_k and q_k is monic, and beta_m = 0. If p_k is just one degree below p_(k-1), q_k = z - alpha_k.
struct TRIDROOT_API Tridiagonal {
  std::vector<Polynomial> remainders{};  ///< p_0, ..., p_m
  std::vector<Polynomial> quotients{};   ///< q_1, ..., q_m
  std::vector<GaussianRational> beta{};  ///< beta_1, ..., beta_(m-1)

  /// The last remainder p_m, which is the monic gcd(p, p').
  [[nodiscard]] const Polynomial& gcd() const { return remainders.back(); }
  /// The sizes of the diagonal blocks of T, which are the degrees of the q_k. A size above 1 marks a
  /// look-ahead block.
  [[nodiscard]] std::vector<int> block_sizes() const;
  /// The matrix T, whose characteristic polynomial is p_0 / p_m.
  [[nodiscard]] ExactMatrix matrix() const;
  /// The matrix V with C V = V T^T, for C = companion_matrix(p). Each column holds the coefficients of one
  /// z^j p_k with j < deg q_k, highest power first.
  [[nodiscard]] ExactMatrix basis() const;
};

/// One term of the decomposition p = constant * product of factor^multiplicity.
struct SquareFreeFactor {
  Polynomial factor{};  ///< monic; its roots are simple, and belong to no other factor
  long multiplicity = 0;
};

/// Runs Euclid's algorithm on p and p'. Throws InputError unless p has degree at least 1.
[[nodiscard]] TRIDROOT_API Tridiagonal tridiagonalize(const Polynomial& p, const Control& control = {});

/// The tridiagonal forms of p, of g = gcd(p, p'), of gcd(g, g'), and so on until the GCD is constant. A root
/// of multiplicity m is an eigenvalue of the first m forms.
[[nodiscard]] TRIDROOT_API std::vector<Tridiagonal> gcd_chain(const Polynomial& p,
                                                              const Control& control = {});

/// The square-free factors of p, by rising multiplicity. On large input this is much faster than gcd_chain.
[[nodiscard]] TRIDROOT_API std::vector<SquareFreeFactor> square_free_factors(const Polynomial& p,
                                                                             const Control& control = {});

/// The companion matrix of p. With c_k the coefficients of p made monic, it has -c_(n-1), ..., -c_0 down its
/// first column, and ones just above the diagonal.
[[nodiscard]] TRIDROOT_API ExactMatrix companion_matrix(const Polynomial& p);

}  // namespace tridroot
