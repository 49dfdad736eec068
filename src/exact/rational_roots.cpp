#include "exact/rational_roots.hpp"

#include <algorithm>
#include <array>

#include "arith/limits.hpp"
#include "exact/residues.hpp"

namespace tridroot::detail {
namespace {

/// A typical polynomial has no root modulo about one prime in three, so only about one such polynomial in
/// 10^4 has a root modulo each of this many primes.
constexpr int primes_tried = 24;
/// A prime that divides the leading coefficient proves nothing and is skipped. There can be many such primes,
/// so this caps the number that are looked at.
constexpr int most_primes = 1000;
/// Primes::large starts at the first prime after this number, which is 1 (mod 4) but not itself prime.
constexpr SplitPrime below_large_primes{(1U << 24) + 1, 0};
/// A quotient is kept while it is at most 32 MiB longer than the dividend.
constexpr double most_growth_bits = max_polynomial_bits / 8;

/// Whether f has a root modulo q. Its roots in Z/q are those of gcd(f, z^q - z). If z + 1/z is in Z/q, then
/// z^q is either z or 1/z, so the test for a folded root is gcd(f, (z^q - z) (z^(q+1) - 1)).
bool has_root(const GaussianPoly& f, Variable variable, SplitPrime q) {
  ModularPoly image(q.prime);
  ModularPoly z(q.prime);
  ModularPoly frobenius(q.prime);
  reduce(image, f, q);
  if (nmod_poly_degree(image) == 1) return true;
  nmod_poly_set_coeff_ui(z, 1, 1);
  // FLINT would pad each power to the length of f, even if none needs reducing.
  if (static_cast<slong>(q.prime) < nmod_poly_degree(image)) {
    nmod_poly_set_coeff_ui(frobenius, static_cast<slong>(q.prime), 1);
  } else {
    nmod_poly_powmod_ui_binexp(frobenius, z, q.prime, image);
  }
  nmod_poly_sub(z, frobenius, z);
  if (variable == Variable::folded) {
    nmod_poly_shift_left(frobenius, frobenius, 1);
    nmod_poly_set_coeff_ui(frobenius, 0, q.prime - 1);
    nmod_poly_mul(z, z, frobenius);
  }
  nmod_poly_gcd(image, image, z);
  return nmod_poly_degree(image) > 0;
}

}  // namespace

Division divide_by_root(const GaussianPoly& f, const GaussianRational& root, Variable variable,
                        Context& context) {
  // Synthetic division of f = sum c_k z^k is
  //   b_k = c_k + root b_(k+1)             for a plain root,
  //   b_k = c_k + root b_(k+1) - b_(k+2)   for a folded one.
  // It is exact if b_k = 0 for all k < order. By Gauss's lemma every b_k is then in Z[i], so a fraction ends
  // it early. `next`, `b` and `above` hold b_k, b_(k+1) and b_(k+2), each as {re, im}.
  const slong order = variable == Variable::folded ? 2 : 1;
  const GaussianFraction r = to_fraction(root);
  Division out{true, GaussianPoly{}};
  std::array<Integer, 2> b;
  std::array<Integer, 2> next;
  std::array<Integer, 2> above;
  Integer rest;
  double bits = 0;
  for (slong k = f.degree(); k >= 0; --k) {
    context.poll();
    fmpz_fmms(next[0], b[0], r.re, b[1], r.im);
    fmpz_fmma(next[1], b[0], r.im, b[1], r.re);
    for (std::size_t part = 0; part < 2; ++part) {
      if (fmpz_is_one(r.denominator) == 0) fmpz_tdiv_qr(next[part], rest, next[part], r.denominator);
      fmpz_add(next[part], next[part], part == 0 ? f.re_at(k) : f.im_at(k));
      if (variable == Variable::folded) fmpz_sub(next[part], next[part], above[part]);
      if (fmpz_is_zero(rest) == 0 || (k < order && fmpz_is_zero(next[part]) == 0)) return {};
      bits += static_cast<double>(bit_length(next[part]) - bit_length(part == 0 ? f.re_at(k) : f.im_at(k)));
    }
    std::swap(above, b);
    std::swap(b, next);
    if (bits > most_growth_bits) out.quotient.reset();
    if (k < order || !out.quotient) continue;
    // The quotient is built in reverse, so that a division that ends early has made no long polynomial.
    fmpz_poly_set_coeff_fmpz(out.quotient->re, f.degree() - k, b[0]);
    fmpz_poly_set_coeff_fmpz(out.quotient->im, f.degree() - k, b[1]);
  }
  if (!out.quotient) return out;
  for (IntegerPoly* part : {&out.quotient->re, &out.quotient->im})
    fmpz_poly_reverse(*part, *part, std::max<slong>(f.degree() + 1 - order, 0));
  return out;
}

bool may_have_rational_root(const GaussianPoly& f, Variable variable, Primes primes, Context& context) {
  if (f.degree() < 1) return false;
  int tried = 0;
  SplitPrime q = primes == Primes::small ? first_small_prime : below_large_primes.next();
  for (int count = 0; tried < primes_tried && count < most_primes; ++count, q = q.next()) {
    context.poll();
    if (fmpz_fdiv_ui(f.leading(), q.prime) == 0) continue;
    if (!has_root(f, variable, q)) return false;
    ++tried;
  }
  return true;
}

}  // namespace tridroot::detail
