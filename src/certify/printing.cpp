#include "certify/printing.hpp"

#include <algorithm>
#include <numbers>

#include "arith/gaussian.hpp"
#include "arith/pages.hpp"
#include "certify/overlaps.hpp"
#include "tridroot/errors.hpp"

namespace tridroot::detail {
namespace {

/// A disc fits when its radius is 2^-fit_bits of its limit. As 10^q > limit / 11, the radius is then
/// below 10^q / 8, and rounding the centre, which moves it by 0.71 10^q at most, leaves room for it.
constexpr slong fit_bits = 7;
/// Scaling a centre by 10^-q keeps this many bits after the point.
constexpr slong fraction_bits = 32;
/// A neighbour lowers a limit only from within 8 limits; one more covers the rounding of the distance.
constexpr ulong horizon = 9;
constexpr slong horizon_bits = 4;
static_assert(horizon < 1U << horizon_bits);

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

/// The centre of an enclosure, or its conjugate.
struct Site {
  std::size_t owner;
  bool conjugated;
};

/// Conjugate discs keep clear of one another if their partners above the axis do. They need a test of their
/// own only against the discs of a complex factor, which may be below the axis.
std::vector<Site> sites_of(std::span<const Enclosure* const> enclosures) {
  const bool any_alone = std::any_of(enclosures.begin(), enclosures.end(),
                                     [](const Enclosure* e) { return e->place == Place::off_axis; });
  std::vector<Site> sites = with_room<Site>(enclosures.size());
  for (std::size_t k = 0; k < enclosures.size(); ++k) {
    sites.push_back({k, false});
    if (any_alone && enclosures[k]->place == Place::paired) sites.push_back({k, true});
  }
  return sites;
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
  const std::vector<Site> sites = sites_of(enclosures);
  std::vector<Magnitude> own = long_vector<Magnitude>(enclosures.size());
  context.parallel_for(own.size(), 60, [&](std::size_t k) { own[k] = own_limit(*enclosures[k], share); });
  std::vector<Magnitude> limits = own;
  const auto disc_at = [&](const Site& site, const Magnitude& radius, slong doublings) {
    Disc disc{enclosures[site.owner]->disc.centre, {}};
    mag_mul_2exp_si(disc.radius, radius, doublings);
    if (site.conjugated) acb_conj(disc.centre, disc.centre);
    return disc;
  };
  // Each printed disc is within 2 limits of its centre. So two centres at a distance d need care only if the
  // squares of that reach meet, and limits of d / 8 then leave a gap of d / 2.
  const auto keep_apart = [&](std::size_t i, std::size_t j) {
    const std::size_t k = sites[i].owner;
    const std::size_t l = sites[j].owner;
    const Disc a = disc_at(sites[i], own[k], 1);
    const Disc b = disc_at(sites[j], own[l], 1);
    const Magnitude eighth = lower_modulus(difference(a.centre, b.centre) * 0.125);
    if ((mag_cmp(eighth, limits[k]) >= 0 && mag_cmp(eighth, limits[l]) >= 0) || !squares_meet(a, b)) return;
    mag_min(limits[k], limits[k], eighth);
    mag_min(limits[l], limits[l], eighth);
  };
  // With many roots and few digits, nearly all those squares meet. But only a centre within `horizon` limits
  // can lower a limit. So we look 2^doublings times as far as the own limit, starting from the spacing of as
  // many points on a circle, and the near neighbours bring each horizon in before the far ones are reached.
  std::vector<Magnitude> sight = long_vector<Magnitude>(own.size());
  const auto horizon_of = [&](std::size_t k) {
    Magnitude distance;
    mag_mul_ui(distance, limits[k], horizon);
    return distance;
  };
  const slong crowding = top_exponent(share) + count_bits(sites.size());
  for (slong doublings = std::min(horizon_bits - crowding, horizon_bits);; doublings += horizon_bits) {
    context.parallel_for(own.size(), 20, [&](std::size_t k) {
      mag_mul_2exp_si(sight[k], own[k], doublings);
      mag_min(sight[k], sight[k], horizon_of(k));
    });
    const auto seen = [&](std::size_t i) { return disc_at(sites[i], sight[sites[i].owner], 0); };
    for_each_overlap(sites.size(), seen, context, keep_apart);
    const auto saw_horizon = [&](const Site& s) { return mag_cmp(horizon_of(s.owner), sight[s.owner]) <= 0; };
    if (doublings >= horizon_bits || std::ranges::all_of(sites, saw_horizon)) return limits;
  }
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
