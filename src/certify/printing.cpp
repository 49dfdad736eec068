#include "certify/printing.hpp"

#include <algorithm>
#include <numbers>

#include "arith/gaussian.hpp"
#include "certify/overlaps.hpp"
#include "tridroot/errors.hpp"

namespace tridroot::detail {
namespace {

/// A disc fits when its radius is 2^-fit_bits of its limit. As 10^q > limit / 11, the radius is then
/// below 10^q / 8, and rounding the centre, which moves it by 0.71 10^q at most, leaves room for it.
constexpr slong fit_bits = 7;
/// Scaling a centre by 10^-q keeps this many bits after the point.
constexpr slong fraction_bits = 32;

/// The limit of a disc with no near neighbour: share |c|, and at most |Im c| / 4 if it is off the real axis.
Magnitude own_limit(const Enclosure& e, const Magnitude& share) {
  Magnitude limit = lower_modulus(to_wide(e.disc.centre));
  mag_mul_lower(limit, limit, share);
  if (e.place != Place::on_axis) {
    Magnitude height;
    arf_get_mag_lower(height, im(e.disc.centre));
    mag_mul_2exp_si(height, height, -2);
    mag_min(limit, limit, height);
  }
  return limit;
}

}  // namespace

Magnitude digit_share(long digits) {
  Magnitude share;
  mag_set_ui(share, 10);
  mag_pow_ui(share, share, static_cast<ulong>(digits));
  mag_mul_2exp_si(share, share, 1);
  mag_inv_lower(share, share);
  return share;
}

std::vector<Magnitude> print_limits(std::span<const Enclosure* const> enclosures, long digits,
                                    Context& context) {
  const Magnitude share = digit_share(digits);
  // Conjugate discs keep clear of one another if their partners above the axis do. They need a test of their
  // own only against the discs of a complex factor, which may be below the axis.
  const bool any_alone = std::any_of(enclosures.begin(), enclosures.end(),
                                     [](const Enclosure* e) { return e->place == Place::off_axis; });
  std::vector<Magnitude> limits;
  std::vector<Disc> reaches;  // of radius 2 limit, about each centre and each conjugate that is tested
  std::vector<std::size_t> owners;
  limits.reserve(enclosures.size());
  reaches.reserve(enclosures.size());
  owners.reserve(enclosures.size());
  for (const Enclosure* e : enclosures) {
    Disc& reach = reaches.emplace_back(Disc{e->disc.centre, limits.emplace_back(own_limit(*e, share))});
    mag_mul_2exp_si(reach.radius, reach.radius, 1);
    if (any_alone && e->place == Place::paired) reaches.push_back(conjugate(reach));
    owners.resize(reaches.size(), limits.size() - 1);
  }
  for_each_overlap(reaches, context, [&](std::size_t i, std::size_t j) {
    // Each printed disc is within 2 limits of its centre, so limits of d / 8 leave a gap of d / 2 between
    // them.
    const Magnitude eighth = lower_modulus(difference(reaches[i].centre, reaches[j].centre) * 0.125);
    for (const std::size_t owner : {owners[i], owners[j]}) mag_min(limits[owner], limits[owner], eighth);
  });
  return limits;
}

slong bits_to_print(long digits) {
  // The half in the limit, centring on the axis and the roughness of `accuracy` cost one bit each. Two more
  // are spare.
  constexpr slong slack_bits = 5;
  return std::lround(std::ceil(static_cast<double>(digits) * std::numbers::ln10 / std::numbers::ln2)) +
         fit_bits + slack_bits;
}

bool fits(const Disc& disc, const Magnitude& limit) {
  Magnitude room;
  mag_mul_2exp_si(room, limit, -fit_bits);
  return mag_cmp(disc.radius, room) < 0;
}

long radius_exponent(double log2_limit) {
  constexpr double logarithm_slack = 1e-3;  // above the rounding of the logarithm at any size we allow
  return std::lround(std::floor(log2_limit * std::numbers::ln2 / std::numbers::ln10 - logarithm_slack));
}

DecimalDisc DiscPrinter::print(const Disc& disc, const Magnitude& limit) {
  const long q = radius_exponent(to_wide(limit).log2_modulus());
  const slong precision = top_exponent(disc.centre) - top_exponent(limit) + fraction_bits;
  if (q != exponent_ || precision > precision_) {
    exponent_ = q;
    precision_ = precision + fraction_bits;
    arb_ui_pow_ui(scale_, 10, static_cast<ulong>(std::abs(q)), precision_);
    if (q > 0) arb_inv(scale_, scale_, precision_);
  }
  // In units of 10^q, the rounded centre needs the radius reach = |its move| + radius. That must be at most
  // 1, and the limit at least 1.
  Magnitude moved_squared;
  const auto round = [&](const arf_struct* part) {
    if (arf_is_zero(part) != 0) return Decimal();
    RealBall scaled;
    Integer nearest;
    Magnitude moved;
    arb_mul_arf(scaled, scale_, part, precision);
    arf_get_fmpz(nearest, arb_midref(scaled), ARF_RND_NEAR);
    arb_sub_fmpz(scaled, scaled, nearest, fraction_bits);
    arb_get_mag(moved, scaled);
    mag_addmul(moved_squared, moved, moved);
    return Decimal(to_mpz(nearest), q);
  };
  DecimalDisc out{round(re(disc.centre)), round(im(disc.centre)), Decimal(1, q)};
  Magnitude reach;
  Magnitude bound;
  mag_sqrt(reach, moved_squared);
  arb_get_mag(bound, scale_);
  mag_addmul(reach, bound, disc.radius);
  arb_get_mag_lower(bound, scale_);
  mag_mul_lower(bound, bound, limit);
  if (mag_cmp_2exp_si(reach, 0) > 0 || mag_cmp_2exp_si(bound, 0) < 0) {
    throw LimitError("a disc could not be rounded to decimal within its bounds");
  }
  return out;
}

}  // namespace tridroot::detail
