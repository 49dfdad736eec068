#include "exact/residues.hpp"

namespace tridroot::detail {

SplitPrime SplitPrime::next() const {
  ulong q = prime + 4;
  while (n_is_prime(q) == 0) q += 4;  // ends by Dirichlet's theorem, after about 20 tries
  return {q, n_sqrtmod(q - 1, q)};
}

void reduce(ModularPoly& image, const GaussianPoly& p, SplitPrime q) {
  fmpz_poly_get_nmod_poly(image, p.re);
  if (p.is_real()) return;
  ModularPoly imaginary(q.prime);
  fmpz_poly_get_nmod_poly(imaginary, p.im);
  nmod_poly_scalar_mul_nmod(imaginary, imaginary, q.i);
  nmod_poly_add(image, image, imaginary);
}

}  // namespace tridroot::detail
