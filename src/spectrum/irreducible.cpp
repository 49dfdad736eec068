#include "spectrum/irreducible.hpp"

#include "algebra/rational_poly.hpp"

namespace tridroot::detail {

std::vector<GaussianPoly> factors_over_rationals(const GaussianPoly& f) {
  Pinned<fmpz_poly_factor_struct> found(fmpz_poly_factor_init, fmpz_poly_factor_clear);
  fmpz_poly_factor(found, f.re);
  std::vector<GaussianPoly> factors(static_cast<std::size_t>(found->num));
  for (std::size_t k = 0; k < factors.size(); ++k) fmpz_poly_primitive_part(factors[k].re, found->p + k);
  return factors;
}

// Trager's method. If g(x) = f(x + s i) times its conjugate is square-free, then each irreducible factor of
// that product over Q holds exactly one of g over Q(i). A shift fails only if it makes two roots conjugate,
// or one real, so at most deg^2 of them do.
std::vector<GaussianPoly> factors_over_gaussians(const GaussianPoly& f, Context& context) {
  const auto shifted = [&](const RationalPoly& p, slong s) { return substitute(p, {0, s}, {1, 0}, context); };
  for (slong s = 0;; ++s) {
    context.poll();
    const RationalPoly g = shifted({f}, s);
    const GaussianPoly norm = primitive(g.numerator * conjugate(g.numerator));
    if (fmpz_poly_is_squarefree(norm.re) == 0) continue;
    std::vector<GaussianPoly> factors = factors_over_rationals(norm);
    if (factors.size() == 1) return {f};
    for (GaussianPoly& factor : factors) factor = primitive(shifted(gcd(g, {factor}, context), -s).numerator);
    return factors;
  }
}

}  // namespace tridroot::detail
