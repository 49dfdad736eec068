#include "inexact/factored.hpp"

#include "arith/gaussian.hpp"

namespace tridroot::detail {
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
  Disc disc = to_disc(centre_ball(root.re, root.im, root.radius));
  Magnitude radius;
  acb_get_mag(radius, to_ball({root.radius.to_rational(), 0}, FLINT_BITS));
  mag_add(disc.radius, disc.radius, radius);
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
