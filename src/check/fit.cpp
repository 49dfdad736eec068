#include "check/fit.hpp"

namespace tridroot::check {
namespace {

/// A fixed precision is enough, since coefficients and centres are subtracted exactly before they are
/// rounded.
constexpr slong fit_precision = 128;
/// No weight w_k is below 2^-floor_bits times the Newton polygon at k. This is part of their definition.
constexpr slong floor_bits = 4;
/// An arc of a cluster's rim on which the bound fails is halved, to at most this depth.
constexpr slong most_halvings = 12;

RealBall modulus(const Ball& z) {
  RealBall size;
  acb_abs(size, z, fit_precision);
  return size;
}

RealBall distance(const GaussianRational& a, const GaussianRational& b) {
  return modulus(to_ball({a.re - b.re, a.im - b.im}, fit_precision));
}

/// Encloses the weights w_k = max(|p_k|, 2^-floor_bits exp(N(k))), where the Newton polygon N is the upper
/// concave hull of the points (k, log |p_k|).
///
/// Between any two of the points, N is above their chord, and below that chord once it is raised over all the
/// points. So any chords give a proof; the steepest from each corner makes the two bounds meet.
std::vector<RealBall> weights_of(const Polynomial& p, const Watch& watch) {
  std::vector<RealBall> w;
  std::map<slong, RealBall> logs;
  for (slong k = 0; k <= p.degree(); ++k) {
    w.push_back(distance(p.coefficient(static_cast<std::size_t>(k)), {}));
    if (arb_is_zero(w.back()) == 0) arb_log(logs[k], w.back(), fit_precision);
  }
  RealBall x;
  for (slong corner = logs.begin()->first, next = 0; corner < p.degree(); corner = next) {
    watch.poll();
    RealBall slope;
    for (auto point = logs.upper_bound(corner); point != logs.end(); ++point) {
      arb_sub(x, point->second, logs[corner], fit_precision);
      arb_div_si(x, x, point->first - corner, fit_precision);
      if (next > corner && arb_lt(x, slope) != 0) continue;
      next = point->first;
      slope = x;
    }
    const auto chord = [&](slong k) {
      RealBall height = logs[corner];
      arb_addmul_si(height, slope, k - corner, fit_precision);
      return height;
    };
    // From `corner` to `next`, chord(k) <= N(k) <= chord(k) + raise, where raise = max (log |p_k| -
    // chord(k)).
    RealBall raise;
    for (const auto& [k, height] : logs) {
      arb_sub(x, height, chord(k), fit_precision);
      arb_max(raise, raise, x, fit_precision);
    }
    for (slong k = corner; k <= next; ++k) {
      x = chord(k);
      arb_add_error(x, raise);
      arb_exp(x, x, fit_precision);
      arb_mul_2exp_si(x, x, -floor_bits);
      arb_max(w[static_cast<std::size_t>(k)], w[static_cast<std::size_t>(k)], x, fit_precision);
    }
  }
  return w;
}

/// Multiplies out q exactly, and proves |q_k - p_k| <= backward_error w_k for every k.
void check_backward_error(const Polynomial& p, const Fit& fit, std::span<const ProvedRoot> roots,
                          const std::vector<RealBall>& w, const Watch& watch) {
  Poly q = linear(fit.leading);
  for (const ProvedRoot& root : roots) {
    const Poly x_minus_root = linear({-root.disc.centre.re, -root.disc.centre.im}, {1, 0});
    for (long count = 0; count < root.claim.multiplicity; ++count, watch.poll()) q = q * x_minus_root;
  }
  RealBall allowed;
  for (std::size_t k = 0; k < w.size(); ++k) {
    watch.poll();
    arb_mul(allowed, w[k], to_ball(fit.backward_error.to_rational(), fit_precision), fit_precision);
    if (arb_le(distance(q.coefficient(static_cast<slong>(k)), p.coefficient(k)), allowed) == 0)
      throw Fault("the polynomial with these roots is further from the input than the backward error");
  }
}

/// Rouche's theorem on the rim of a cluster. Any polynomial r within the tolerance of the input satisfies
///   |r(z) - q(z)| <= (tolerance + backward error) sum w_k |z|^k.
/// If |q(z)| exceeds that bound all round the rim, then r and q have the same number of roots inside.
class Rim {
 public:
  Rim(const Disc& disc, const Fit& fit, std::span<const ProvedRoot> roots, const std::vector<RealBall>& w)
      : centre_(to_ball(disc.centre, fit_precision)),
        radius_(to_ball(disc.radius, fit_precision)),
        leading_(distance(fit.leading, {})),
        perturbation_(to_ball(fit.tolerance + fit.backward_error.to_rational(), fit_precision)),
        w_(w) {
    for (const ProvedRoot& root : roots) {
      const GaussianRational& c = root.disc.centre;
      RootFromCentre& placed = roots_.emplace_back(
          RootFromCentre{to_ball({c.re - disc.centre.re, c.im - disc.centre.im}, fit_precision),
                         to_ball(root.disc.radius, fit_precision), root.claim.multiplicity});
      arb_sub(placed.to_rim, modulus(placed.offset), radius_, fit_precision);
      arb_abs(placed.to_rim, placed.to_rim);
      // `is_clear` proves that the rim misses each root's disc, so a root is inside if its centre is.
      if (disc.meets(c)) inside += root.claim.multiplicity;
    }
  }

  /// Whether |q| is proved to exceed the bound on arc j of the rim, which is cut into 2^level equal arcs.
  [[nodiscard]] bool is_clear(slong j, slong level, const Watch& watch) const {
    watch.poll();
    // The arc lies within half_length of centre + middle, where
    //   middle = radius exp(i pi (2j + 1) / 2^level),  half_length = pi radius / 2^level.
    Ball middle;
    RealBall half_length;
    acb_set_si(middle, 2 * j + 1);
    acb_mul_2exp_si(middle, middle, -level);
    acb_exp_pi_i(middle, middle, fit_precision);
    acb_mul_arb(middle, middle, radius_, fit_precision);
    arb_const_pi(half_length, fit_precision);
    arb_mul(half_length, half_length, radius_, fit_precision);
    arb_mul_2exp_si(half_length, half_length, -level);
    return dominates(middle, half_length) || (level < most_halvings && is_clear(2 * j, level + 1, watch) &&
                                              is_clear(2 * j + 1, level + 1, watch));
  }

  long inside = 0;  ///< the number of roots of q inside the rim, with multiplicity

 private:
  struct RootFromCentre {
    Ball offset;  // the centre of the root's disc, less that of the cluster
    RealBall radius;
    long multiplicity = 0;
    RealBall to_rim{};  // the distance from the centre of the root's disc to the rim
  };

  /// Whether |q| is proved to exceed the bound at every point of the rim within `spread` of centre + middle.
  [[nodiscard]] bool dominates(const Ball& middle, const RealBall& spread) const {
    Ball z;
    // |q| >= least = |leading| prod gap^multiplicity, where each root is at least this far from the arc:
    //   gap = max(|offset - middle| - spread, to_rim) - (radius of its disc).
    RealBall least = leading_;
    for (const RootFromCentre& root : roots_) {
      acb_sub(z, root.offset, middle, fit_precision);
      RealBall gap = modulus(z);
      arb_sub(gap, gap, spread, fit_precision);
      arb_max(gap, gap, root.to_rim, fit_precision);
      arb_sub(gap, gap, root.radius, fit_precision);
      if (arb_is_positive(gap) == 0) return false;
      arb_pow_ui(gap, gap, static_cast<ulong>(root.multiplicity), fit_precision);
      arb_mul(least, least, gap, fit_precision);
    }
    // On the arc, |z| <= size = min(|centre + middle| + spread, |centre| + radius).
    acb_add(z, centre_, middle, fit_precision);
    RealBall size = modulus(z);
    RealBall furthest = modulus(centre_);
    arb_add(size, size, spread, fit_precision);
    arb_add(furthest, furthest, radius_, fit_precision);
    arb_min(size, size, furthest, fit_precision);
    // change = perturbation sum w_k size^k, by Horner's rule.
    RealBall change;
    for (auto w = w_.rbegin(); w != w_.rend(); ++w) {
      arb_mul(change, change, size, fit_precision);
      arb_addmul(change, *w, perturbation_, fit_precision);
    }
    return arb_gt(least, change) != 0;
  }

  Ball centre_;
  RealBall radius_;
  RealBall leading_;
  RealBall perturbation_;  // tolerance + backward error
  const std::vector<RealBall>& w_;
  std::vector<RootFromCentre> roots_;
};

}  // namespace

void check_fit(const Polynomial& p, const Fit& fit, std::span<const ProvedRoot> roots, const Watch& watch) {
  const std::vector<RealBall> w = weights_of(p, watch);
  if (fit.merged) check_backward_error(p, fit, roots, w, watch);
  // The coefficients below the lowest power have weight 0, so the root 0 cannot move. It is the only root
  // that can have a cluster of radius 0.
  long zeros = 0;
  while (arb_is_zero(w[static_cast<std::size_t>(zeros)]) != 0) ++zeros;
  for (std::size_t k = 0; k < fit.clusters.size(); ++k) {
    watch.advance(k, fit.clusters.size());
    const Disc disc(fit.clusters[k]);
    const Rim rim(disc, fit, roots, w);
    const long count = fit.clusters[k].count;
    if (disc.radius == 0 ? !disc.meets({}) || count != zeros
                         : count != rim.inside || !rim.is_clear(0, 0, watch)) {
      throw Fault("cluster " + std::to_string(k + 1) + " cannot be proved to hold its count");
    }
  }
}

}  // namespace tridroot::check
