#include "exact/rational_roots.hpp"

#include "exact/residues.hpp"

namespace tridroot::detail {
namespace {

/// A typical polynomial has no root modulo one prime in three, so it escapes this many once in 10^4.
constexpr int primes_tried = 24;
/// Primes that divide the leading coefficient say nothing, and there can be many of them.
constexpr int most_primes = 1000;
constexpr SplitPrime below_large_primes{(1U << 24) + 1, 0};

/// The roots in Z/q are those of gcd(f, x^q - x).
bool has_root(const GaussianPoly& f, SplitPrime q) {
  ModularPoly image(q.prime);
  ModularPoly x(q.prime);
  ModularPoly frobenius(q.prime);
  reduce(image, f, q);
  if (nmod_poly_degree(image) == 1) return true;
  nmod_poly_set_coeff_ui(x, 1, 1);
  nmod_poly_powmod_ui_binexp(frobenius, x, q.prime, image);
  nmod_poly_sub(frobenius, frobenius, x);
  nmod_poly_gcd(image, image, frobenius);
  return nmod_poly_degree(image) > 0;
}

}  // namespace

bool divide_out_root(GaussianPoly& f, const GaussianRational& root) {
  // Synthetic division, q_(k-1) = c_k + q_k root. By Gauss's lemma a true root leaves no fraction.
  const GaussianFraction r = to_fraction(root);
  GaussianPoly quotient;
  Integer a;
  Integer b;
  Integer next_a;
  Integer next_b;
  Integer rest;
  for (slong k = f.degree(); k >= 0; --k) {
    fmpz_fmms(next_a, a, r.re, b, r.im);
    fmpz_fmma(next_b, a, r.im, b, r.re);
    if (fmpz_is_one(r.denominator) == 0) {
      for (Integer* part : {&next_a, &next_b}) {
        fmpz_tdiv_qr(*part, rest, *part, r.denominator);
        if (fmpz_is_zero(rest) == 0) return false;
      }
    }
    fmpz_add(a, next_a, f.re_at(k));
    fmpz_add(b, next_b, f.im_at(k));
    if (k == 0) break;
    fmpz_poly_set_coeff_fmpz(quotient.re, k - 1, a);
    fmpz_poly_set_coeff_fmpz(quotient.im, k - 1, b);
  }
  if (fmpz_is_zero(a) == 0 || fmpz_is_zero(b) == 0) return false;
  f = std::move(quotient);
  return true;
}

bool may_have_rational_root(const GaussianPoly& f, Primes primes, Context& context) {
  if (f.degree() < 1) return false;
  int tried = 0;
  SplitPrime q = primes == Primes::small ? first_small_prime : below_large_primes.next();
  for (int count = 0; tried < primes_tried && count < most_primes; ++count, q = q.next()) {
    context.poll();
    if (fmpz_fdiv_ui(f.leading(), q.prime) == 0) continue;
    if (!has_root(f, q)) return false;
    ++tried;
  }
  return true;
}

}  // namespace tridroot::detail
