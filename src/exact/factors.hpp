// The square-free factors of a polynomial, by either of two exact routes that give the same result.
#pragma once

#include <vector>

#include "exact/euclid.hpp"

namespace tridroot::detail {

struct Factor {
  GaussianPoly polynomial;  ///< primitive and square-free, of degree at least 1
  slong multiplicity = 0;
  /// The steps of Euclid's algorithm on this factor, if finding the factor computed them; otherwise empty.
  std::vector<EuclidStep> steps{};
};

/// The factors of the primitive p by rising multiplicity, from Euclid's algorithm on p, on g_1 = gcd(p, p'),
/// on g_2 = gcd(g_1, g_1'), and so on.
[[nodiscard]] std::vector<Factor> factors_by_euclid(const GaussianPoly& p, Context& context);

/// The factors of the primitive p by rising multiplicity, from GCDs modulo primes. They are checked by
/// multiplying them out.
[[nodiscard]] std::vector<Factor> factors_by_primes(const GaussianPoly& p, Context& context);

/// The product of the factors of p, which has each root of p once.
[[nodiscard]] GaussianPoly radical(const GaussianPoly& p, Context& context);

}  // namespace tridroot::detail
