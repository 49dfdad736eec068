// The modular algorithm is that of Encarnacion, "Computing GCDs of polynomials over algebraic number fields".
//
// Let m be the minimal polynomial of theta. Take a prime p that divides no denominator, and modulo which m
// keeps its degree and is square-free. If Euclid's algorithm over F_p[t] / m meets only invertible leading
// coefficients, its result has at least the degree of the true GCD. So a common divisor of that degree is the
// GCD.
#include "symbolic/field_gcd.hpp"

#include <algorithm>
#include <deque>

namespace tridroot::detail {
namespace {

/// A polynomial over Q(theta), each of whose coefficients is a polynomial in theta.
using Coordinates = std::vector<FractionPoly>;
/// A polynomial over F_p[t] / m.
using Image = std::deque<ModularPoly>;

std::optional<Coordinates> coordinates_of(const FieldPoly& p, const Field& field) {
  Coordinates out;
  for (const Element& c : p) {
    std::optional<FractionPoly> coordinates = field.coordinates(c);
    if (!coordinates) return std::nullopt;
    out.push_back(std::move(*coordinates));
  }
  return out;
}

/// Returns false if the prime divides a denominator.
bool reduce_coordinates(Image& image, const Coordinates& p, ulong prime) {
  for (const FractionPoly& c : p) {
    if (fmpz_fdiv_ui(c->den, prime) == 0) return false;
    fmpq_poly_get_nmod_poly(image.emplace_back(prime), c);
  }
  return true;
}

/// Returns false if the leading coefficient has no inverse.
bool make_monic_image(Image& p, const ModularPoly& m) {
  ModularPoly common(m->mod.n);
  ModularPoly inverse(m->mod.n);
  ModularPoly other(m->mod.n);
  nmod_poly_xgcd(common, inverse, other, p.back(), m);
  if (nmod_poly_is_one(common) == 0) return false;
  for (ModularPoly& c : p) nmod_poly_mulmod(c, c, inverse, m);
  return true;
}

/// The monic GCD modulo the prime, or an empty image if the prime will not do.
Image gcd_image(const Coordinates& first, const Coordinates& second, ulong prime, Field& field) {
  const FractionPoly minimal = field.minimal_polynomial();
  ModularPoly m(prime);
  fmpq_poly_get_nmod_poly(m, minimal);
  Image a;
  Image b;
  if (m->length != minimal->length || nmod_poly_is_squarefree(m) == 0 ||
      !reduce_coordinates(a, first, prime) || !reduce_coordinates(b, second, prime) ||
      !make_monic_image(a, m)) {
    return {};
  }
  ModularPoly product(prime);
  for (; !b.empty(); a.swap(b)) {
    if (!make_monic_image(b, m)) return {};
    for (; !a.empty() && (a.size() >= b.size() || a.back()->length == 0); a.pop_back()) {
      field.calcium().poll();
      for (std::size_t k = 0; a.back()->length > 0 && k + 1 < b.size(); ++k) {
        ModularPoly& target = a[a.size() - b.size() + k];
        nmod_poly_mulmod(product, a.back(), b[k], m);
        nmod_poly_sub(target, target, product);
      }
    }
  }
  return a;
}

/// The polynomial with the shortest fractions that have these residues, if there is one.
std::optional<FieldPoly> reconstruct(const std::vector<IntegerPoly>& residues, const Integer& modulus,
                                     Field& field) {
  FieldPoly out;
  for (const IntegerPoly& residue : residues) {
    FractionPoly coordinates;
    for (slong k = 0; k < residue->length; ++k) {
      Rational q;
      if (fmpq_reconstruct_fmpz(q, residue->coeffs + k, modulus) == 0) return std::nullopt;
      fmpq_poly_set_coeff_fmpq(coordinates, k, q);
    }
    out.push_back(field.element(coordinates));
  }
  return out;
}

bool divides(const FieldPoly& divisor, const FieldPoly& p) {
  return std::ranges::all_of(divide(p, divisor).remainder, &Element::is_zero);
}

std::optional<FieldPoly> gcd_by_primes(const FieldPoly& a, const FieldPoly& b, Field& field) {
  const std::optional<Coordinates> first = coordinates_of(a, field);
  const std::optional<Coordinates> second = coordinates_of(b, field);
  if (!first || !second) return std::nullopt;
  std::vector<IntegerPoly> residues;
  Integer modulus;
  slong next_try = 0;  // in bits of the modulus, which grow by half between tries
  for (ulong prime = ulong{1} << (FLINT_BITS - 3);; field.calcium().poll()) {
    prime = n_nextprime(prime, 1);
    const Image image = gcd_image(*first, *second, prime, field);
    if (image.empty() || (!residues.empty() && image.size() > residues.size())) continue;
    if (image.size() != residues.size()) {
      // Either this is the first prime, or all before it gave too high a degree.
      residues.assign(image.size(), {});
      for (std::size_t k = 0; k < image.size(); ++k) fmpz_poly_set_nmod_poly_unsigned(residues[k], image[k]);
      fmpz_set_ui(modulus, prime);
      next_try = 0;
    } else {
      for (std::size_t k = 0; k < image.size(); ++k)
        fmpz_poly_CRT_ui(residues[k], residues[k], modulus, image[k], 0);
      fmpz_mul_ui(modulus, modulus, prime);
    }
    if (bit_length(modulus) < next_try) continue;
    next_try = bit_length(modulus) * 3 / 2;
    std::optional<FieldPoly> candidate = reconstruct(residues, modulus, field);
    if (candidate && divides(*candidate, b) && divides(*candidate, a)) return candidate;
  }
}

}  // namespace

FieldDivision divide(FieldPoly a, const FieldPoly& b) {
  FieldPoly quotient;
  const Element inverse = Element::of(b.back().calcium(), ca_inv, b.back());
  for (; a.size() >= b.size(); a.pop_back()) {
    const Element& q = quotient.emplace_back(a.back() * inverse);
    for (std::size_t k = 0; k + 1 < b.size() && !q.is_plain_zero(); ++k) {
      Element& target = a[a.size() - b.size() + k];
      target = target - q * b[k];
    }
  }
  std::ranges::reverse(quotient);
  return {std::move(quotient), std::move(a)};
}

FieldPoly gcd(FieldPoly a, FieldPoly b, Field& field) {
  if (std::optional<FieldPoly> common = gcd_by_primes(a, b, field)) return std::move(*common);
  while (!b.empty()) {
    b = divide(b, {b.back()}).quotient;
    b.back() = field.element(GaussianRational{1, 0});
    a = divide(std::move(a), b).remainder;
    drop_leading_zeros(a);
    std::swap(a, b);
  }
  return a;
}

}  // namespace tridroot::detail
