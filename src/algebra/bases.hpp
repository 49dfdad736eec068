// Exact changes from the classical bases to the two that the solver works in: powers and Chebyshev's T_k.
#pragma once

#include <optional>
#include <span>

#include "algebra/rational_poly.hpp"

namespace tridroot::detail {

inline constexpr const char* domain_without_basis =
    "a domain goes with the Chebyshev basis, or Legendre's or Bernstein's; for real roots in a range, give "
    "an interval";
inline constexpr const char* tolerance_after_conversion =
    "a tolerance is for coefficients of powers; these are converted, so the tolerance would measure other "
    "coefficients than those given";

/// The map y = offset + scale x, where y is the variable of a basis. The scale is not zero.
struct AffineMap {
  mpq_class offset = 0;
  mpq_class scale = 1;

  [[nodiscard]] bool is_identity() const { return offset == 0 && scale == 1; }
};

/// The map that takes the ends of `domain` to those of `window`, as NumPy does. Both are finite, and
/// either may be reversed. Throws InputError if the ends of either are equal.
[[nodiscard]] AffineMap map_between(const Interval& domain, const Interval& window);
/// The map from `domain` to the interval of the basis; without a domain, y = x. Throws InputError if the
/// basis has no finite interval, or unless low < high.
[[nodiscard]] AffineMap map_of_domain(Basis basis, const std::optional<Interval>& domain);

/// Whether from_series replaces the coefficients, so that a tolerance on its result would not be on them.
[[nodiscard]] inline bool is_converted(Basis basis) {
  return basis != Basis::monomial && basis != Basis::chebyshev;
}

/// The sum of c_k P_k(y), with c_0 first. A Bernstein basis has the degree c.size() - 1. A series in T_k,
/// U_k or Legendre's P_k becomes a ChebyshevSeries, which keeps its conditioning; any other is in powers.
[[nodiscard]] AnyPolynomial from_series(std::span<const GaussianFraction> c, Basis basis, const AffineMap& y,
                                        Context& context);

/// Polynomials with a three-term recurrence.
struct Recurrent {
  enum class Kind { chebyshev_t, chebyshev_u, legendre, hermite, hermite_e, laguerre, jacobi };

  Kind kind = Kind::chebyshev_t;
  mpq_class alpha = 0;  ///< of Laguerre's and Jacobi's polynomials
  mpq_class beta = 0;   ///< of Jacobi's
};

/// The member of degree n, in powers.
[[nodiscard]] RationalPoly member(const Recurrent& family, slong n, Context& context);

}  // namespace tridroot::detail
