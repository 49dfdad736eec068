#include "certify/enclosure.hpp"

#include <algorithm>
#include <iterator>

#include "arith/limits.hpp"
#include "arith/pages.hpp"

namespace tridroot::detail {
namespace {

/// Arithmetic on a centre keeps this many bits below its radius, which it then barely widens.
constexpr slong guard_bits = 32;
/// A thread makes about this many enclosures at a time. The table of roots of unity is no longer than this.
constexpr std::size_t enclosure_batch = 4096;

/// What append(0, out), ..., append(count - 1, out) add to `out`, in that order. Each makes up to `each`
/// discs, at a cost of about `nanoseconds` a disc.
template <class Append>
std::vector<Enclosure> gather(std::size_t count, std::size_t each, double nanoseconds, Context& context,
                              const Append& append) {
  const std::size_t length = enclosure_batch / each;
  std::vector<std::vector<Enclosure>> batches((count + length - 1) / length);
  context.parallel_for(batches.size(), nanoseconds * enclosure_batch, [&](std::size_t b) {
    const std::size_t end = std::min((b + 1) * length, count);
    batches[b].reserve((end - b * length) * each);
    for (std::size_t i = b * length; i < end; ++i) {
      context.poll();
      append(i, batches[b]);
    }
  });
  if (batches.size() == 1) return std::move(batches[0]);
  std::size_t total = 0;
  for (const std::vector<Enclosure>& batch : batches) total += batch.size();
  std::vector<Enclosure> out = with_room<Enclosure>(total);
  for (std::vector<Enclosure>& batch : batches) {
    context.poll();
    std::ranges::move(std::exchange(batch, {}), std::back_inserter(out));
  }
  return out;
}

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

/// Multiplies z by exp(2 pi i j / k).
void turn(Ball& z, std::size_t j, slong k, slong bits) {
  if (j == 0) return;
  Rational angle;
  Ball factor;
  fmpq_set_si(angle, 2 * static_cast<slong>(j), static_cast<ulong>(k));
  arb_sin_cos_pi_fmpq(acb_imagref(factor), acb_realref(factor), angle, bits);
  acb_mul(z, z, factor, bits);
}

}  // namespace

std::vector<Enclosure> enclose(std::span<const Disc> discs, slong k, bool real, Context& context) {
  static_assert(sizeof(Ball) == sizeof(acb_struct), "Arb writes neighbouring balls as an array");
  if (k == 1) {
    return gather(discs.size(), 1, 100, context, [&](std::size_t node, std::vector<Enclosure>& out) {
      place(discs[node], node, real, out);
    });
  }
  slong most_bits = 0;
  for (const Disc& disc : discs) most_bits = std::max(most_bits, accuracy(disc));
  require_size(0, static_cast<double>(k) * static_cast<double>(most_bits) / 2);
  // The k roots of each disc are made in arcs, each of which is the table times its first root.
  const auto order = static_cast<std::size_t>(k);
  std::vector<Ball> unit_roots(std::min(order, enclosure_batch));
  _acb_vec_unit_roots(unit_roots[0], k, std::ssize(unit_roots), most_bits + guard_bits);
  const std::size_t arcs = (order + enclosure_batch - 1) / enclosure_batch;
  const auto append_arc = [&](std::size_t arc, std::vector<Enclosure>& out) {
    const std::size_t node = arc / arcs;
    const std::size_t start = arc % arcs * enclosure_batch;
    const slong bits = accuracy(discs[node]) + guard_bits;
    Ball first;
    acb_root_ui(first, discs[node].centre, order, bits);
    const Magnitude spread = root_spread(discs[node], first, order);
    turn(first, start, k, bits);
    Ball root;
    for (std::size_t j = 0; j < std::min(enclosure_batch, order - start); ++j) {
      context.poll();
      acb_mul(root, first, unit_roots[j], bits);
      Disc disc = to_disc(root);
      mag_add(disc.radius, disc.radius, spread);
      place(std::move(disc), node, real, out);
    }
  };
  return gather(discs.size() * arcs, unit_roots.size(), 500, context, append_arc);
}

Disc fold(const Disc& disc) {
  const Ball z = to_ball(disc);
  Ball sum;
  acb_inv(sum, z, working_bits(disc));
  acb_add(sum, sum, z, working_bits(disc));
  return to_disc(sum);
}

std::vector<Enclosure> fold(std::span<const Enclosure> unfolded, bool real, Context& context) {
  return gather(unfolded.size(), 1, 500, context, [&](std::size_t i, std::vector<Enclosure>& out) {
    const auto& [disc, unplaced, node] = unfolded[i];
    // We keep one of z and 1/z: the one above the axis or, if they are on it, the one outside the unit
    // circle.
    const bool on_axis = arf_cmpabs_mag(im(disc.centre), disc.radius) <= 0;
    if (on_axis ? arf_cmpabs_2exp_si(re(disc.centre), 0) > 0 : arf_sgn(im(disc.centre)) >= 0)
      place(fold(disc), node, real, out);
  });
}

std::vector<Enclosure> stretch(std::span<const Enclosure> folded, const Stretch& x, Context& context) {
  const GaussianRational centre{x.centre, 0};
  const GaussianRational share{x.half_width / 2, 0};
  // The precision must resolve the radius beside the centre of the domain, however far from 0 that is.
  const slong offset_bits =
      std::max<slong>(top_exponent(to_ball({x.centre / x.half_width, 0}, guard_bits)), 0);
  std::vector<Enclosure> out = long_vector<Enclosure>(folded.size());
  context.parallel_for(out.size(), 700, [&](std::size_t i) {
    const Disc& w = folded[i].disc;
    const slong bits =
        std::max<slong>(top_exponent(w.centre), 1) - top_exponent(w.radius) + guard_bits + offset_bits;
    const Ball factor = to_ball(share, bits);
    Ball image = to_ball(centre, bits);
    acb_addmul(image, factor, w.centre, bits);
    out[i] = {to_disc(image), folded[i].place, folded[i].node};
    Magnitude size;
    acb_get_mag(size, factor);
    mag_addmul(out[i].disc.radius, size, w.radius);
  });
  return out;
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
