#include "certify/weierstrass.hpp"

#include <algorithm>

#include "arith/limits.hpp"
#include "certify/kernels.hpp"
#include "tridroot/errors.hpp"

namespace tridroot::detail {
namespace {

/// The error of W_i is kept this many bits below the gap, so that the search gets all that a double can use.
constexpr std::int64_t gap_bits = 56;
/// The error of W_i is also kept this many bits below the radius that is wanted.
constexpr std::int64_t radius_share_bits = 4;
/// A bound on |W_j| must be within 2^+-weight_range to enter the kernel. A smaller one is raised, and a
/// larger one becomes infinite.
constexpr std::int64_t weight_range = 400;
/// Distances and sums are moved by this share to the safe side. It covers the 3u of a computed difference,
/// and the rounding of a sum with a term for each node. A series has two nodes for each root.
constexpr double distance_slack = 0x1p-30;
static_assert(2 * (2 * max_degree + 8) * unit_roundoff < distance_slack);
// The exponent of a node is at most max_exponent, so that of a product over all the nodes cannot overflow.
static_assert(2 * max_degree * max_exponent < -Wide::zero_exponent / 2);

std::vector<DoubleDouble> plain_images(const Nodes& nodes) {
  std::vector<DoubleDouble> images;
  images.reserve(nodes.plain().size());
  for (const std::size_t j : nodes.plain()) images.push_back(nodes.image(j));
  return images;
}

Magnitude lower_distance(const Wide& difference) { return lower_modulus(difference * (1 - distance_slack)); }

/// For each node i, sets derivative = c_n prod (b_i - b_j) and gap <= min |b_i - b_j|, over j != i.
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

/// For each i, an upper bound on the sum over j != i of bounds[j] / |b_i - b_j|.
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

std::vector<Correction> corrections_at(const Nodes& nodes, const Wide& leading, Sampler& sampler,
                                       std::span<const slong> bits, std::span<const std::size_t> conjugate_of,
                                       Context& context) {
  const std::size_t n = nodes.size();
  std::vector<Correction> out(n);
  multiply_differences(nodes, leading, out, context);
  if (std::any_of(out.begin(), out.end(), [](const Correction& c) { return c.derivative.is_zero(); })) {
    for (Correction& c : out) mag_inf(c.error);
    return out;
  }
  // W_i = f(b_i) / derivative, so f(b_i) may be off by |derivative| times the error that W_i may have.
  std::vector<slong> tolerance(n);
  for (std::size_t i = 0; i < n; ++i) {
    const std::int64_t size = acb_is_zero(nodes.point(i)) != 0 ? 0 : top_exponent(nodes.point(i));
    tolerance[i] = out[i].derivative.exponent() +
                   std::min(size - bits[i] - radius_share_bits, top_exponent(out[i].gap) - gap_bits);
  }
  const std::span<const Sample> samples = sampler.sample(nodes.points(), tolerance, conjugate_of);
  // error = 2 (the error of f(b_i)) / |derivative| + 8 (n + 4) u |W_i|. Each difference and each product adds
  // 3u; the value, c_n and the quotient add 14u in all.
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

}  // namespace

Magnitude Correction::bound() const {
  Magnitude sum = upper_modulus(value);
  mag_add(sum, sum, error);
  return sum;
}

void WeierstrassCertificate::examine(std::span<const Point> points, std::span<const slong> bits,
                                     std::span<const std::size_t> conjugate_of) {
  const auto in_range = [](slong wanted) { return wanted >= 0 && wanted <= max_precision; };
  if (std::ssize(points) != polynomial().degree() || bits.size() != points.size() ||
      !std::all_of(points.begin(), points.end(), is_usable) ||
      !std::all_of(bits.begin(), bits.end(), in_range)) {
    throw LimitError("the search did not give a usable point and precision for each root");
  }
  corrections_.clear();  // so that they never outlive their nodes, even if the call is interrupted
  issue({});
  points_.assign(points.begin(), points.end());
  nodes_.emplace(points_);
  corrections_ = corrections_at(*nodes_, polynomial().leading(), sampler_, bits, conjugate_of, context_);
}

std::vector<std::optional<Disc>> WeierstrassCertificate::inclusion_discs() const {
  if (corrections_.empty()) return {};
  std::vector<Magnitude> w;
  w.reserve(corrections_.size());
  for (const Correction& c : corrections_) w.push_back(c.bound());
  const std::vector<Magnitude> sums = crosstalk(*nodes_, w, context_);
  std::vector<std::optional<Disc>> discs(w.size());
  Magnitude reach;
  for (std::size_t i = 0; i < w.size(); ++i) {
    // Let w >= |W_i| and s = 2 sums[i]. If 4 w <= gap and s < 1/2, one root is within 2 w s of b_i - W_i.
    const Correction& c = corrections_[i];
    mag_mul_2exp_si(reach, w[i], 2);
    if (mag_is_finite(reach) == 0 || mag_cmp(reach, c.gap) > 0 || mag_cmp_2exp_si(sums[i], -2) >= 0) continue;
    Disc& disc = discs[i].emplace(Disc{points_[i] + -c.value, c.error});
    mag_addmul(disc.radius, reach, sums[i]);
  }
  return discs;
}

bool WeierstrassCertificate::prove() {
  std::vector<Disc> proved;
  proved.reserve(points_.size());
  for (std::optional<Disc>& disc : inclusion_discs()) {
    if (!disc) return false;
    proved.push_back(std::move(*disc));
  }
  issue(std::move(proved));
  return !discs().empty();
}

}  // namespace tridroot::detail
