#include "certify/weierstrass.hpp"

#include <algorithm>

#include "arith/limits.hpp"
#include "certify/kernels.hpp"

namespace tridroot::detail {
namespace {

/// W_i is wanted to this many bits of its gap, so that the search can use it as a double.
constexpr std::int64_t gap_bits = 56;
/// The error of W_i may take this small a share, in bits, of the radius that is wanted.
constexpr std::int64_t radius_share_bits = 4;
/// A bound on |W_j| enters the kernel within 2^+-weight_range: raised if smaller, infinite if larger.
constexpr std::int64_t weight_range = 400;
/// Covers the 3u of a computed difference, and the rounding of a sum with a term for each node. A series has
/// two nodes for each root.
constexpr double distance_slack = 0x1p-30;
static_assert(2 * (2 * max_degree + 8) * unit_roundoff < distance_slack);

std::vector<DoubleDouble> plain_images(const Nodes& nodes) {
  std::vector<DoubleDouble> images;
  images.reserve(nodes.plain().size());
  for (const std::size_t j : nodes.plain()) images.push_back(nodes.image(j));
  return images;
}

Magnitude lower_distance(const Wide& difference) { return lower_modulus(difference * (1 - distance_slack)); }

/// Fills in each slope and gap.
void multiply_differences(const Nodes& nodes, const Wide& leading, std::span<Correction> out,
                          Context& context) {
  for (Correction& c : out) {
    c.derivative = leading;
    mag_inf(c.gap);
  }
  const std::vector<DoubleDouble> images = plain_images(nodes);
  for_each_batch(context, nodes.plain(), static_cast<double>(images.size()), [&](auto rows) {
    const Products products = difference_products(images, nodes.batch(rows));
    const std::int64_t unit = nodes.unit() * (std::ssize(images) - 1);
    for (std::size_t lane = 0; lane < rows.size(); ++lane) {
      Correction& c = out[rows[lane]];
      c.derivative = leading * Wide(products.mantissa[lane], unit + std::llround(products.exponent[lane]));
      if (images.size() > 1) c.gap = lower_distance(Wide(products.gap[lane], nodes.unit()));
    }
  });
  context.parallel_for(nodes.special().empty() ? 0 : nodes.size(), nodes.left_out_nanoseconds(),
                       [&](std::size_t i) {
                         nodes.for_each_left_out(i, [&](std::size_t j) {
                           const Wide d = nodes.difference(i, j);
                           out[i].derivative = out[i].derivative * d;
                           if (d.exponent() <= top_exponent(out[i].gap))
                             mag_min(out[i].gap, out[i].gap, lower_distance(d));
                         });
                       });
}

/// For each i, at least the sum over j != i of bounds[j] / |b_i - b_j|.
std::vector<Magnitude> crosstalk(const Nodes& nodes, std::span<const Magnitude> bounds, Context& context) {
  const std::vector<DoubleDouble> images = plain_images(nodes);
  std::vector<double> weights;
  weights.reserve(images.size());
  for (const std::size_t j : nodes.plain()) {
    const Wide weight = to_wide(bounds[j]);
    const bool too_large = !weight.is_finite() || weight.exponent() - nodes.unit() > weight_range;
    weights.push_back(too_large ? HUGE_VAL
                                : std::max(weight.in_units(nodes.unit()).real(), scale(1.0, -weight_range)));
  }
  std::vector<Magnitude> sums(nodes.size());
  for_each_batch(context, nodes.plain(), static_cast<double>(images.size()), [&](auto rows) {
    const RealLanes out = weighted_closeness(images, weights, nodes.batch(rows));
    for (std::size_t lane = 0; lane < rows.size(); ++lane) {
      sums[rows[lane]] = upper_modulus(Wide(out[lane] * (1 + distance_slack)));
    }
  });
  context.parallel_for(nodes.special().empty() ? 0 : nodes.size(), nodes.left_out_nanoseconds(),
                       [&](std::size_t i) {
                         Magnitude term;
                         nodes.for_each_left_out(i, [&](std::size_t j) {
                           mag_div(term, bounds[j], lower_distance(nodes.difference(i, j)));
                           mag_add(sums[i], sums[i], term);
                         });
                       });
  return sums;
}

}  // namespace

Magnitude Correction::bound() const {
  Magnitude sum = upper_modulus(value);
  mag_add(sum, sum, error);
  return sum;
}

std::vector<Correction> Certifier::corrections(const Nodes& nodes, std::span<const slong> bits,
                                               std::span<const std::size_t> conjugate_of) {
  const std::size_t n = nodes.size();
  std::vector<Correction> out(n);
  multiply_differences(nodes, f_.leading(), out, context_);
  if (std::any_of(out.begin(), out.end(), [](const Correction& c) { return c.derivative.is_zero(); })) {
    for (Correction& c : out) mag_inf(c.error);
    return out;
  }
  std::vector<slong> tolerance(n);
  for (std::size_t i = 0; i < n; ++i) {
    const std::int64_t size = acb_is_zero(nodes.point(i)) != 0 ? 0 : top_exponent(nodes.point(i));
    tolerance[i] = out[i].derivative.exponent() +
                   std::min(size - bits[i] - radius_share_bits, top_exponent(out[i].gap) - gap_bits);
  }
  const std::span<const Sample> samples = sampler_.sample(nodes.points(), tolerance, conjugate_of);
  // Each difference and each product adds 3u; the value, c_n and the quotient add 14u in all.
  const Magnitude rounding = upper_modulus(Wide(8 * static_cast<double>(n + 4) * unit_roundoff));
  for (std::size_t i = 0; i < n; ++i) {
    Correction& c = out[i];
    c.value = samples[i].value / c.derivative;
    mag_div(c.error, samples[i].error, lower_modulus(c.derivative));
    mag_mul_2exp_si(c.error, c.error, 1);
    mag_addmul(c.error, upper_modulus(c.value), rounding);
  }
  return out;
}

std::vector<std::optional<Disc>> inclusion_discs(const Nodes& nodes, std::span<const Correction> corrections,
                                                 Context& context) {
  std::vector<Magnitude> w;
  w.reserve(nodes.size());
  for (const Correction& c : corrections) w.push_back(c.bound());
  const std::vector<Magnitude> sums = crosstalk(nodes, w, context);
  std::vector<std::optional<Disc>> discs(nodes.size());
  Magnitude reach;
  for (std::size_t i = 0; i < nodes.size(); ++i) {
    // If 4 w <= gap, the other terms add up to at most s = 2 sum on the disc of radius 2 w. If also
    // s < 1/2, that disc holds one root, within 2 w s of b - W.
    mag_mul_2exp_si(reach, w[i], 2);
    if (mag_is_finite(reach) == 0 || mag_cmp(reach, corrections[i].gap) > 0 ||
        mag_cmp_2exp_si(sums[i], -2) >= 0) {
      continue;
    }
    Disc& disc = discs[i].emplace(Disc{nodes.point(i) + -corrections[i].value, corrections[i].error});
    mag_addmul(disc.radius, reach, sums[i]);
  }
  return discs;
}

}  // namespace tridroot::detail
