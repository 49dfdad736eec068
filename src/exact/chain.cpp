// Square-free factors from the chain g_0 = p, g_k = gcd(g_(k-1), g_(k-1)'). The quotient w_k = g_(k-1) / g_k
// has the roots of multiplicity at least k, so w_k / w_(k+1) has those of multiplicity exactly k.
#include "exact/factors.hpp"

namespace tridroot::detail {

std::vector<Factor> factors_by_euclid(const GaussianPoly& p, Context& context) {
  std::vector<Factor> factors;
  if (p.degree() < 1) return factors;
  // Levels are dropped as the chain goes on, since that of (x - 1)^n has n of them. For k = multiplicity,
  // level.gcd is g_k, `distinct` is w_k and `repeated` is w_(k+1).
  EuclidRun level = euclid(p, false, context);
  GaussianPoly distinct = primitive_quotient(p, level.gcd);
  slong multiplicity = 1;
  for (; level.gcd.degree() > 0; ++multiplicity) {
    EuclidRun next = euclid(level.gcd, false, context);
    GaussianPoly repeated = primitive_quotient(level.gcd, next.gcd);
    if (repeated.degree() < distinct.degree()) {
      factors.push_back({primitive_quotient(distinct, repeated), multiplicity});
    }
    distinct = std::move(repeated);
    level = std::move(next);
  }
  factors.push_back({std::move(distinct), multiplicity, std::move(level.steps)});
  return factors;
}

}  // namespace tridroot::detail
