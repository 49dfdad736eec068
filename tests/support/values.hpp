// Exact values of polynomials, and hard cases, for testing error bounds.
#pragma once

#include "algebra/rational_poly.hpp"
#include "arith/point.hpp"
#include "support/cases.hpp"

namespace tridroot::testing {

using namespace detail;

inline Ball exact_value(const GaussianPoly& p, const Point& z) {
  Ball sum;
  Ball c;
  for (slong k = p.degree(); k >= 0; --k) {
    acb_set_fmpz_fmpz(c, p.re_at(k), p.im_at(k));
    acb_mul(sum, sum, z, ARF_PREC_EXACT);
    acb_add(sum, sum, c, ARF_PREC_EXACT);
  }
  return sum;
}

/// |truth - value| / (error + roundings u |value|), rounded up.
inline double share_of_bound(const Ball& truth, const Point& value, const Magnitude& error,
                             double roundings) {
  Ball miss;
  acb_sub(miss, truth, value, 256);
  Magnitude size;
  acb_get_mag(size, miss);
  Magnitude bound = lower_modulus(to_wide(value) * (roundings * unit_roundoff));
  mag_add_lower(bound, bound, error);
  mag_div(size, size, bound);
  return mag_get_d(size);
}

inline Point random_point(Random& random, std::int64_t exponent) {
  const double real = random.uniform();
  return to_double_point(Wide({real, random.between(0, 3) == 0 ? 0 : random.uniform()}, exponent));
}

/// Coefficients of up to `bits` bits, some zero, times factors that vanish near the `points`, so that much
/// cancels.
inline GaussianPoly hard_polynomial(Random& random, long bits, std::span<const Point> points) {
  std::vector<GaussianRational> c(static_cast<std::size_t>(random.between(1, 25)), {1, 0});
  const bool complex = random.between(0, 1) == 0;
  for (GaussianRational& term : c) {
    term = random.fraction(1000, complex) *
           GaussianRational{mpq_class(1) << static_cast<ulong>(random.between(0, bits)), 0};
    if (&term != &c.back() && random.between(0, 4) == 0) term = {};
  }
  Polynomial p = Polynomial::from_ascending(c);
  for (const Point& z : points) {
    const Complex root = to_wide(z).in_units(0) * (1 + 0x1p-40 * random.uniform());
    p = p * Polynomial::from_ascending({complex ? -root : -root.real(), 1});
  }
  return primitive(p);
}

/// Random coefficients, real or complex, in one of four shapes: of one size, falling or rising steadily, in a
/// hump, or mostly zero. The first and the last are not zero.
inline GaussianPoly shaped_polynomial(Random& random, long degree) {
  const long shape = random.between(0, 3);
  const bool complex = random.between(0, 1) == 0;
  const long tilt = random.between(-8, 8);
  GaussianPoly f;
  for (long k = 0; k <= degree; ++k) {
    if (shape == 3 && k % degree != 0 && random.between(0, degree) > 4) continue;
    const long bits = shape == 1 ? (tilt * k + 8 * degree) / 16 : shape == 2 ? k * (degree - k) / degree : 0;
    for (IntegerPoly* part : {&f.re, &f.im}) {
      Integer c = integer(random.between(-(1L << 60), 1L << 60) | 1);
      fmpz_mul(c, c, integer(random.between(1, 1L << 60)));
      fmpz_mul_2exp(c, c, static_cast<ulong>(bits));
      if (complex || part == &f.re) fmpz_poly_set_coeff_fmpz(*part, k, c);
    }
  }
  return f;
}

inline std::vector<Point> random_points(Random& random, std::size_t count, std::int64_t exponent) {
  std::vector<Point> points(count);
  for (Point& z : points) z = random_point(random, exponent);
  return points;
}

inline std::vector<Point> to_points(const std::vector<Complex>& values) {
  std::vector<Point> points;
  for (const Complex z : values) points.push_back(to_point(Wide(z)));
  return points;
}

inline bool holds(const Disc& disc, Complex z) {
  return mag_cmp(upper_modulus(difference(disc.centre, to_point(Wide(z)))), disc.radius) <= 0;
}

}  // namespace tridroot::testing
