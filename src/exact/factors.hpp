// The square-free factors of a polynomial, by either of two exact routes that give the same result.
#pragma once

#include <vector>

#include "exact/euclid.hpp"

namespace tridroot::detail {

struct Factor {
  GaussianPoly polynomial;  ///< primitive and square-free, of degree at least 1
  slong multiplicity = 0;
  std::vector<EuclidStep> steps{};  ///< its own recurrence, where the route left it behind
};

/// By rising multiplicity, from Euclid on p, on g_1 = gcd(p, p'), on g_2 = gcd(g_1, g_1'), and so on.
/// p must be primitive.
[[nodiscard]] std::vector<Factor> factors_by_euclid(const GaussianPoly& p, Context& context);

/// The same, from GCDs modulo primes, checked by multiplying the factors out.
[[nodiscard]] std::vector<Factor> factors_by_primes(const GaussianPoly& p, Context& context);

/// The product of those factors: it has each root of p once.
[[nodiscard]] GaussianPoly radical(const GaussianPoly& p, Context& context);

}  // namespace tridroot::detail
