// The exact characteristic polynomial, from its images modulo enough primes.
//
// Write the matrix as D^-1 B, where the diagonal D holds the common denominator of each row. Then det(x D -
// B) has coefficients in Z[i], and is det D times the characteristic polynomial.
#include "algebra/rational_matrix.hpp"
#include "algebra/rational_poly.hpp"
#include "arith/limits.hpp"
#include "arith/point.hpp"
#include "exact/lift.hpp"
#include "spectrum/krylov.hpp"
#include "tridroot/eig.hpp"

namespace tridroot {
namespace detail {
namespace {

struct Scaling {
  Integer determinant = integer(1);  ///< of D
  slong bits = 0;                    ///< No coefficient of det(x D - B) is above 2^bits in modulus.
};

Magnitude squared_modulus(const GaussianFraction& z) {
  Magnitude sum;
  for (const Integer* top : {&z.re, &z.im}) {
    Magnitude part;
    mag_set_fmpz(part, *top);
    mag_div_fmpz(part, part, z.denominator);
    mag_addmul(sum, part, part);
  }
  return sum;
}

/// No coefficient exceeds the largest value on |x| = 1, and by Hadamard's inequality that is at most the
/// product of the lengths of the rows.
Scaling scaling_of(const RationalMatrix& a, Context& context) {
  Scaling scaling;
  Magnitude bound;
  mag_one(bound);
  for (slong i = 0; i < a.order(); ++i) {
    Integer common = integer(1);
    Magnitude length = squared_modulus(a.at(i, i));
    mag_sqrt(length, length);
    mag_add_ui(length, length, 1);
    mag_mul(length, length, length);
    for (const auto& [column, value] : a.rows[static_cast<std::size_t>(i)]) {
      context.poll();
      if (fmpz_is_one(value.denominator) == 0) fmpz_lcm(common, common, value.denominator);
      if (column != i) mag_add(length, length, squared_modulus(value));
    }
    mag_sqrt(length, length);
    mag_mul_fmpz(length, length, common);
    mag_mul(bound, bound, length);
    scaling.bits = top_exponent(bound);
    require_size(static_cast<double>(scaling.bits), static_cast<double>(scaling.bits * a.order()));
    fmpz_mul(scaling.determinant, scaling.determinant, common);
  }
  return scaling;
}

/// Primes that divide no denominator, and whose product is above twice the bound.
std::vector<SplitPrime> primes_for(const Scaling& scaling, Context& context) {
  constexpr slong least_bits = krylov_prime_bits - 1;
  std::vector<SplitPrime> primes;
  for (SplitPrime q{(ulong{1} << least_bits) + 1}; std::ssize(primes) * least_bits <= scaling.bits;) {
    context.poll();
    q = q.next();
    if (fmpz_fdiv_ui(scaling.determinant, q.prime) != 0) primes.push_back(q);
  }
  return primes;
}

/// One inverse serves for all the denominators of a row: each entry is multiplied by the denominators before
/// it and after it, and divided by them all.
ResidueRow residues_of(const std::vector<MatrixEntry>& row, SplitPrime q, nmod_t mod) {
  ResidueRow image;
  std::vector<ulong> denominators;
  ulong product = 1;
  for (const auto& [column, value] : row) {
    image.columns.push_back(static_cast<std::uint32_t>(column));
    image.values.push_back(nmod_mul(residue_of(value.re, value.im, q), product, mod));
    product = nmod_mul(product, denominators.emplace_back(fmpz_fdiv_ui(value.denominator, q.prime)), mod);
  }
  product = n_invmod(product, q.prime);
  for (std::size_t j = row.size(); j-- > 0;) {
    image.values[j] = nmod_mul(image.values[j], product, mod);
    product = nmod_mul(product, denominators[j], mod);
  }
  return image;
}

/// The coefficients of det(x D - B) modulo the prime.
std::vector<ulong> image_of(const RationalMatrix& a, const Scaling& scaling, SplitPrime q, Context& context) {
  nmod_t mod;
  nmod_init(&mod, q.prime);
  std::vector<ResidueRow> rows;
  for (const std::vector<MatrixEntry>& row : a.rows) {
    context.poll();
    rows.push_back(residues_of(row, q, mod));
  }
  std::vector<ulong> image = characteristic_residues(rows, q.prime, context);
  const ulong determinant = fmpz_fdiv_ui(scaling.determinant, q.prime);
  for (ulong& c : image) c = nmod_mul(c, determinant, mod);
  return image;
}

}  // namespace
}  // namespace detail

Polynomial characteristic_polynomial(const SquareMatrix& a, const Control& control) {
  using namespace detail;
  Context context(control);
  context.enter("characteristic polynomial");
  const RationalMatrix& matrix = MatrixAccess::value(a);
  const Scaling scaling = scaling_of(matrix, context);
  const std::vector<SplitPrime> primes = primes_for(scaling, context);
  // A complex matrix has an image for each root of -1.
  const std::size_t copies = matrix.is_real() ? 1 : 2;
  std::vector<std::vector<ulong>> images(copies * primes.size());
  const auto n = static_cast<double>(a.order());
  context.parallel_for(images.size(), n * n * (n + 30), [&](std::size_t k) {
    const SplitPrime q = primes[k / copies];
    images[k] = image_of(matrix, scaling, k % copies == 0 ? q : q.conjugate(), context);
    context.advance(k, images.size());
  });
  Lift lift(matrix.rows.size() + 1);
  for (std::size_t k = 0; k < primes.size(); ++k) {
    context.poll();
    lift.add(images[copies * k], images[copies * k + copies - 1], primes[k]);
  }
  RationalPoly p{{}, scaling.determinant};
  for (std::size_t k = lift.re.size(); k-- > 0;) {
    fmpz_smod(lift.re[k], lift.re[k], lift.modulus);
    fmpz_smod(lift.im[k], lift.im[k], lift.modulus);
    fmpz_poly_set_coeff_fmpz(p.numerator.re, static_cast<slong>(k), lift.re[k]);
    fmpz_poly_set_coeff_fmpz(p.numerator.im, static_cast<slong>(k), lift.im[k]);
  }
  cancel_content(p.numerator, p.denominator);
  return PolynomialAccess::wrap(std::move(p));
}

}  // namespace tridroot
