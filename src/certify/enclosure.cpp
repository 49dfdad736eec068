#include "certify/enclosure.hpp"

#include <algorithm>

namespace tridroot::detail {
namespace {

/// Arithmetic on a centre keeps this many bits below its radius, which it then barely widens.
constexpr slong guard_bits = 32;

void place(Disc disc, std::size_t node, bool real, std::vector<Enclosure>& out) {
  if (!real) {
    out.push_back({std::move(disc), Place::off_axis, node});
  } else if (arf_cmpabs_mag(im(disc.centre), disc.radius) <= 0) {
    arf_zero(im(disc.centre));
    mag_mul_2exp_si(disc.radius, disc.radius, 1);
    out.push_back({std::move(disc), Place::on_axis, node});
  } else if (arf_sgn(im(disc.centre)) > 0) {
    out.push_back({std::move(disc), Place::mirrored, node});
  }
}

}  // namespace

std::vector<Enclosure> enclose(std::span<const Disc> discs, slong k, bool real) {
  static_assert(sizeof(Ball) == sizeof(acb_struct), "Arb writes neighbouring balls as an array");
  std::vector<Enclosure> out;
  out.reserve(discs.size() * static_cast<std::size_t>(k));
  if (k == 1) {
    for (std::size_t node = 0; node < discs.size(); ++node) place(discs[node], node, real, out);
    return out;
  }
  slong most_bits = 0;
  for (const Disc& disc : discs) most_bits = std::max(most_bits, accuracy(disc));
  std::vector<Ball> unit_roots(static_cast<std::size_t>(k));
  _acb_vec_unit_roots(unit_roots[0], k, k, most_bits + guard_bits);
  for (std::size_t node = 0; node < discs.size(); ++node) {
    const slong bits = accuracy(discs[node]) + guard_bits;
    Ball principal;
    acb_root_ui(principal, discs[node].centre, static_cast<ulong>(k), bits);
    // For |t| <= 1/2 and k >= 2, |(1 + t)^(1/k) - 1| <= |t|.
    Magnitude spread;
    Magnitude size;
    acb_get_mag_lower(size, discs[node].centre);
    mag_div(spread, discs[node].radius, size);
    acb_get_mag(size, principal);
    mag_mul(spread, spread, size);
    for (const Ball& unit_root : unit_roots) {
      Disc disc;
      acb_mul(disc.centre, principal, unit_root, bits);
      mag_add(disc.radius, arb_radref(acb_realref(disc.centre)), arb_radref(acb_imagref(disc.centre)));
      mag_add(disc.radius, disc.radius, spread);
      acb_get_mid(disc.centre, disc.centre);
      place(std::move(disc), node, real, out);
    }
  }
  return out;
}

slong count_roots(std::span<const Enclosure> enclosures) {
  return std::ssize(enclosures) + std::count_if(enclosures.begin(), enclosures.end(), [](const Enclosure& e) {
           return e.place == Place::mirrored;
         });
}

}  // namespace tridroot::detail
