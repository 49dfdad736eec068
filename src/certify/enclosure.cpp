#include "certify/enclosure.hpp"

#include <algorithm>

#include "arith/limits.hpp"

namespace tridroot::detail {
namespace {

/// Arithmetic on a centre keeps this many bits below its radius, which it then barely widens.
constexpr slong guard_bits = 32;

/// Appends the disc with its place. A disc that touches the axis has its centre moved by at most its radius,
/// so twice the radius holds it.
void place(Disc disc, std::size_t node, bool real, std::vector<Enclosure>& out) {
  if (!real) {
    out.push_back({std::move(disc), Place::off_axis, node});
  } else if (arf_cmpabs_mag(im(disc.centre), disc.radius) <= 0) {
    arf_zero(im(disc.centre));
    mag_mul_2exp_si(disc.radius, disc.radius, 1);
    out.push_back({std::move(disc), Place::on_axis, node});
  } else if (arf_sgn(im(disc.centre)) > 0) {
    out.push_back({std::move(disc), Place::paired, node});
  }
}

/// Bounds the distance from a k-th root of the centre to the nearest k-th root of any point of the disc.
/// `root` holds one k-th root of the centre.
Magnitude root_spread(const Disc& disc, const Ball& root, ulong k) {
  Magnitude size;
  Magnitude share;
  Magnitude spread;
  acb_get_mag_lower(size, disc.centre);
  mag_div(share, disc.radius, size);
  acb_get_mag(spread, root);
  if (mag_cmp_2exp_si(share, -1) <= 0) {
    mag_mul(spread, spread, share);  // for |t| <= 1/2 and k >= 2, |(1 + t)^(1/k) - 1| <= |t|
    return spread;
  }
  // Two points are no further apart than the sum of their moduli.
  acb_get_mag(size, to_ball(disc));
  mag_root(size, size, k);
  mag_add(spread, spread, size);
  return spread;
}

}  // namespace

std::vector<Enclosure> enclose(std::span<const Disc> discs, slong k, bool real, Context& context) {
  static_assert(sizeof(Ball) == sizeof(acb_struct), "Arb writes neighbouring balls as an array");
  std::vector<Enclosure> out;
  out.reserve(discs.size() * static_cast<std::size_t>(k));
  if (k == 1) {
    for (std::size_t node = 0; node < discs.size(); ++node) place(discs[node], node, real, out);
    return out;
  }
  slong most_bits = 0;
  for (const Disc& disc : discs) most_bits = std::max(most_bits, accuracy(disc));
  require_size(0, static_cast<double>(k) * static_cast<double>(most_bits) / 2);
  std::vector<Ball> unit_roots(static_cast<std::size_t>(k));
  _acb_vec_unit_roots(unit_roots[0], k, k, most_bits + guard_bits);
  for (std::size_t node = 0; node < discs.size(); ++node) {
    const slong bits = accuracy(discs[node]) + guard_bits;
    Ball principal;
    acb_root_ui(principal, discs[node].centre, static_cast<ulong>(k), bits);
    const Magnitude spread = root_spread(discs[node], principal, static_cast<ulong>(k));
    for (const Ball& unit_root : unit_roots) {
      context.poll();
      Ball root;
      acb_mul(root, principal, unit_root, bits);
      Disc disc = to_disc(root);
      mag_add(disc.radius, disc.radius, spread);
      place(std::move(disc), node, real, out);
    }
  }
  return out;
}

Disc fold(const Disc& disc) {
  const Ball z = to_ball(disc);
  Ball sum;
  acb_inv(sum, z, working_bits(disc));
  acb_add(sum, sum, z, working_bits(disc));
  return to_disc(sum);
}

std::vector<Enclosure> fold(std::span<const Enclosure> unfolded, bool real) {
  std::vector<Enclosure> out;
  for (const auto& [disc, unplaced, node] : unfolded) {
    // We keep one of z and 1/z: the one above the axis or, if they are on it, the one outside the unit
    // circle.
    const bool on_axis = arf_cmpabs_mag(im(disc.centre), disc.radius) <= 0;
    if (on_axis ? arf_cmpabs_2exp_si(re(disc.centre), 0) <= 0 : arf_sgn(im(disc.centre)) < 0) continue;
    place(fold(disc), node, real, out);
  }
  return out;
}

Disc stretch(const Disc& folded, const Stretch& x) {
  // The precision must resolve the radius beside the centre of the domain, however far from 0 that is.
  const slong bits = std::max<slong>(top_exponent(folded.centre), 1) - top_exponent(folded.radius) +
                     guard_bits +
                     std::max<slong>(top_exponent(to_ball({x.centre / x.half_width, 0}, guard_bits)), 0);
  const Ball factor = to_ball({x.half_width / 2, 0}, bits);
  Ball image = to_ball({x.centre, 0}, bits);
  acb_addmul(image, factor, folded.centre, bits);
  Disc disc = to_disc(image);
  Magnitude size;
  acb_get_mag(size, factor);
  mag_addmul(disc.radius, size, folded.radius);
  return disc;
}

slong working_bits(const Disc& disc) {
  const slong known = mag_is_zero(disc.radius) != 0 ? acb_bits(disc.centre) : accuracy(disc);
  return std::max<slong>(known, guard_bits) + guard_bits;
}

slong count_roots(std::span<const Enclosure> enclosures) {
  return std::ssize(enclosures) + std::count_if(enclosures.begin(), enclosures.end(),
                                                [](const Enclosure& e) { return e.place == Place::paired; });
}

}  // namespace tridroot::detail
