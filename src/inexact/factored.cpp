#include "inexact/factored.hpp"

#include "arith/gaussian.hpp"
#include "arith/limits.hpp"

namespace tridroot::detail {

struct DecimalAccess {
  /// The least e with |x| < 10^e, for x other than 0.
  static std::int64_t point(const Decimal& x) { return x.point_; }

  /// Encloses x without making a fraction of it, which would take a GCD.
  static void enclose(arb_struct* out, const Decimal& x, slong precision) {
    if (x.is_zero()) return arb_zero(out);
    Integer digits;
    fmpz_set_str(digits, x.digits_.c_str(), 10);
    if (x.negative_) fmpz_neg(digits, digits);
    const std::int64_t exponent = x.point_ - x.digits();
    require_exponent(exponent);
    arb_ui_pow_ui(out, 10, static_cast<ulong>(std::abs(exponent)), precision);
    RealBall significand;
    arb_set_fmpz(significand, digits);
    (exponent < 0 ? arb_div : arb_mul)(out, significand, out, precision);
  }
};

namespace {

/// A difference of rounded points is within `offset_error` if at most this many bits cancel. Otherwise it is
/// taken again from the exact points.
constexpr std::int64_t most_cancelled_bits = 12;

}  // namespace

Ball centre_ball(const Decimal& re, const Decimal& im, const Decimal& radius) {
  const GaussianRational z{re.to_rational(), im.to_rational()};
  // A decimal stores no trailing zeros, so the length of a centre such as 0.6 says nothing of its accuracy.
  // The precision must therefore follow the radius too.
  const slong below_point = radius.is_zero() ? 0 : bit_length(GaussianRational{radius.to_rational(), 0});
  return to_ball(z, bit_length(z) + below_point + 2 * FLINT_BITS);
}

Disc disc_about(const Root& root) {
  if (root.radius.is_zero()) return to_disc(centre_ball(root.re, root.im));
  std::int64_t digits = 0;  // of the centre, down to the size of the radius
  for (const Decimal* part : {&root.re, &root.im}) {
    if (!part->is_zero())
      digits = std::max(digits, DecimalAccess::point(*part) - DecimalAccess::point(root.radius) + 1);
  }
  require_exponent(digits);
  const slong precision = digits * 10 / 3 + FLINT_BITS;  // A digit is less than 10/3 bits.
  Ball centre;
  DecimalAccess::enclose(acb_realref(centre), root.re, precision);
  DecimalAccess::enclose(acb_imagref(centre), root.im, precision);
  Disc disc = to_disc(centre);
  RealBall radius;
  DecimalAccess::enclose(radius, root.radius, FLINT_BITS);
  Magnitude bound;
  arb_get_mag(bound, radius);
  mag_add(disc.radius, disc.radius, bound);
  return disc;
}

Wide power(Wide base, slong exponent) {
  Wide result(1);
  for (; exponent > 1; exponent /= 2, base = base * base) {
    if (exponent % 2 != 0) result = result * base;
  }
  return exponent == 0 ? result : result * base;
}

Factored::Factored(const GaussianRational& leading, std::span<const Root> roots)
    : leading_(to_wide(to_ball(leading, FLINT_BITS))) {
  for (const Root& root : roots) {
    rounded_.push_back(to_wide(discs_.emplace_back(disc_about(root)).centre));
    multiplicities_.push_back(root.multiplicity);
  }
}

Wide Factored::offset(std::size_t j, const Point& z, const Wide& rounded) const {
  const Wide rough = rounded_[j] - rounded;
  return rough.exponent() < rounded.exponent() - most_cancelled_bits ? difference(discs_[j].centre, z)
                                                                     : rough;
}

std::vector<Wide> Factored::offsets(const Point& z) const {
  const Wide rounded = to_wide(z);
  std::vector<Wide> out(size());
  for (std::size_t j = 0; j < size(); ++j) out[j] = offset(j, z, rounded);
  return out;
}

Wide Factored::steepness(std::size_t j) const {
  const std::vector<Wide> to_others = offsets(discs_[j].centre);
  Wide product = leading_;
  for (std::size_t i = 0; i < size(); ++i) {
    if (i != j) product = product * power(to_others[i], multiplicities_[i]);
  }
  return product.modulus();
}

}  // namespace tridroot::detail
