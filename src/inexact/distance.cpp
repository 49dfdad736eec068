#include "inexact/distance.hpp"

#include <bit>

#include "arith/limits.hpp"
#include "start/newton_polygon.hpp"

namespace tridroot::detail {
namespace {

/// No weight is below 2^-floor_bits times the Newton polygon. Most coefficients that have not cancelled are
/// above that floor.
constexpr double floor_bits = 4;
/// This slack, in log2 of a weight, covers the rounding of a logarithm of up to 2^27 and that of a sum of up
/// to 2^21 weights.
constexpr double logarithm_slack = 0x1p-16;
/// A distance is only compared with a tolerance or printed, so this many correct bits are enough.
constexpr slong relative_bits = 10;

/// The product of (x - root) over one or more roots, by a balanced tree.
BallPoly product_of_linear_terms(std::span<const Ball* const> roots, slong precision, Context& context) {
  context.poll();
  BallPoly product;
  if (roots.size() > 1) {
    acb_poly_mul(product, product_of_linear_terms(roots.first(roots.size() / 2), precision, context),
                 product_of_linear_terms(roots.subspan(roots.size() / 2), precision, context), precision);
  } else {
    acb_poly_product_roots(product, *roots[0], 1, precision);
  }
  return product;
}

}  // namespace

BallPoly multiply_out(std::span<const MultipleRoot> roots, slong precision, Context& context) {
  // Binary powering on all the multiplicities at once. For each bit, from the top:
  //   product <- product^2 * prod (x - root), over the roots whose multiplicity has that bit.
  // Mixing the roots early cancels less than raising each to its power first.
  ulong all_bits = 0;
  for (const MultipleRoot& root : roots) all_bits |= static_cast<ulong>(root.multiplicity);
  BallPoly product;
  acb_poly_one(product);
  for (ulong bit = std::bit_floor(all_bits); bit > 0; bit /= 2) {
    std::vector<const Ball*> some;
    for (const MultipleRoot& root : roots) {
      if ((static_cast<ulong>(root.multiplicity) & bit) != 0) some.push_back(&root.value);
    }
    acb_poly_mul(product, product, product, precision);
    if (!some.empty())
      acb_poly_mul(product, product, product_of_linear_terms(some, precision, context), precision);
  }
  return product;
}

Distance::Distance(const RationalPoly& p) : p_(p), weights_(to_wide(p.numerator)) {
  const Wide denominator = to_wide(p.denominator, Integer());
  for (Wide& w : weights_) w = w.modulus() / denominator;
  const std::span<Wide> w = std::span(weights_).subspan(static_cast<std::size_t>(valuation(p.numerator)));
  // Rounding may make the computed polygon miss a vertex. It joins true points, so it is not above the true
  // polygon. It is concave, so it is below by at most `excess`, the most that any point rises over it.
  double excess = 0;
  for (const Edge& edge : newton_polygon(w)) {
    const double first = w[edge.first].log2_modulus();
    const double slope = (w[edge.last].log2_modulus() - first) / static_cast<double>(edge.last - edge.first);
    for (std::size_t k = edge.first + 1; k < edge.last; ++k) {
      const double height = first + slope * static_cast<double>(k - edge.first);
      excess = std::max(excess, w[k].log2_modulus() - height);
      if (w[k].log2_modulus() < height - floor_bits) w[k] = Wide::polar(height - floor_bits, 0);
    }
  }
  spread_ = std::exp2(excess + logarithm_slack);
}

Wide Distance::weight_at(const Wide& t) const {
  Wide sum;
  for (auto w = weights_.rbegin(); w != weights_.rend(); ++w) sum = sum * t + *w;
  return sum * spread_;
}

Deviation Distance::to(const GaussianRational& leading,
                       const std::function<std::vector<MultipleRoot>(slong)>& roots, slong bits,
                       Context& context) const {
  for (slong precision = bits + FLINT_BITS + degree() / 8;; precision *= 2) {
    require_size(0, static_cast<double>(precision) * static_cast<double>(degree() + 1));
    BallPoly q = multiply_out(roots(precision), precision, context);
    acb_poly_scalar_mul(q, q, to_ball(leading, precision), precision);
    Deviation out;
    Magnitude error;
    Magnitude size;
    Ball c;
    Ball gap;
    for (slong k = 0; k <= degree(); ++k) {
      acb_poly_get_coeff_acb(c, q, k);
      arb_fmpz_div_fmpz(acb_realref(gap), p_.numerator.re_at(k), p_.denominator, precision);
      arb_fmpz_div_fmpz(acb_imagref(gap), p_.numerator.im_at(k), p_.denominator, precision);
      acb_sub(gap, c, gap, precision);
      const Wide& w = weights_[static_cast<std::size_t>(k)];
      out.q.push_back(to_wide(c));
      out.relative.push_back(w.is_zero() ? Wide() : to_wide(gap) / w);
      if (acb_is_zero(gap) != 0) continue;
      const Magnitude least_weight = lower_modulus(w * (1 / spread_));
      acb_get_mag(size, gap);
      mag_div(size, size, least_weight);
      mag_max(out.bound, out.bound, size);
      mag_div(size, to_disc(gap).radius, least_weight);
      if (!w.is_zero()) mag_max(error, error, size);
    }
    if (top_exponent(error) <= std::max(-bits, top_exponent(out.bound) - relative_bits)) return out;
  }
}

}  // namespace tridroot::detail
