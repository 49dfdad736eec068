#include "inexact/clusters.hpp"

#include <algorithm>
#include <numbers>
#include <numeric>

#include "answer/solution.hpp"
#include "arith/rounding.hpp"
#include "certify/overlaps.hpp"
#include "tridroot/errors.hpp"

namespace tridroot::detail {
namespace {

/// This share of the radius covers the rounding of the centre, of the radius, and of each point on the rim.
constexpr double rim_slack = 0x1p-30;
/// This relative slack covers the rounding of a product of up to 2^21 distances.
constexpr double product_slack = 0x1p-20;
/// This relative slack covers the few roundings in a bound on |z| over an arc.
constexpr double arc_reach_slack = 16 * unit_roundoff;
/// An arc is not halved below this half-angle, since the bound on |q| would gain little.
constexpr double least_half_angle = 0x1p-7;
/// A root over 2^far_bits radii away is at nearly the same distance from the whole rim, so one bound serves
/// for every arc.
constexpr std::int64_t far_bits = 40;
/// Each radius tried exceeds the last by a share that starts small, to find a tight disc, and then grows, so
/// that `most_radii` tries span a vast range.
constexpr double first_radius_growth = 0.02;
constexpr double radius_growth_ratio = 1.4;
constexpr int most_radii = 48;

/// Checks Rouche's condition on the rim of a cluster, arc by arc, from the distances to the roots z_j of q:
///   |q(z)| = |leading| prod |z - z_j|^m_j.
class Rim {
 public:
  Rim(const Cluster& cluster, const Neighbourhood& near)
      : near_(near), radius_(to_wide(centre_ball(cluster.radius, {}))), far_(near.q.leading().modulus()) {
    const Disc centre = to_disc(centre_ball(cluster.re, cluster.im, cluster.radius));
    centre_ = to_wide(centre.centre);
    const std::vector<Wide> offsets = near.q.offsets(centre.centre);
    const Wide centre_error = to_wide(centre.radius);
    for (std::size_t j = 0; j < offsets.size(); ++j) {
      const Wide offset = offsets[j] / radius_;
      const Wide error = (to_wide(near.q.disc(j).radius) + centre_error) / radius_ +
                         offset.modulus() * (2 * Factored::offset_error) + Wide(rim_slack);
      const slong m = near.q.multiplicity(j);
      if (offset.exponent() > far_bits && smaller(error * 2, offset)) {
        far_ = far_ * power((offset.modulus() - error - Wide(1)) * radius_, m);
        continue;
      }
      const Complex at = offset.in_units(0);
      near_roots_.push_back({at, std::abs(std::abs(at) - 1), error.in_units(0).real(), m});
      far_ = far_ * power(radius_, m);
      if (std::abs(at) < 1) inside_ += m;
    }
  }

  /// The number of roots of q in the disc, with multiplicity. It is proved only if the whole rim is clear.
  [[nodiscard]] slong inside() const { return inside_; }

  /// Whether Rouche's condition holds on the arc within `half_angle` of `angle`. An arc that fails as a whole
  /// is halved, unless the condition fails at its midpoint too.
  [[nodiscard]] bool is_clear(double angle, double half_angle, Context& context) const {
    context.poll();
    if (dominates(angle, half_angle)) return true;
    return half_angle > least_half_angle && dominates(angle, 0) &&
           is_clear(angle - half_angle / 2, half_angle / 2, context) &&
           is_clear(angle + half_angle / 2, half_angle / 2, context);
  }

 private:
  /// A root of q that is not far from the disc. Lengths are in units of the radius.
  struct NearRoot {
    Complex at;         ///< its offset from the centre
    double to_rim = 0;  ///< its distance from the rim
    double error = 0;   ///< a bound on the error of `at`
    slong multiplicity = 0;
  };

  /// Whether one pair of bounds proves Rouche's condition on the whole arc:
  ///   distance * sum w_k reach^k < least,   where reach >= |z| and least <= |q(z)| on the arc.
  [[nodiscard]] bool dominates(double angle, double half_angle) const {
    const Complex middle = std::polar(1.0, angle);
    Wide least = far_ * (1 - product_slack);
    for (const NearRoot& root : near_roots_) {
      const double gap =
          std::max(std::sqrt(std::norm(root.at - middle)) - half_angle, root.to_rim) - root.error;
      if (!(gap > 0) || std::isinf(gap)) return false;
      least = least * power(Wide(gap), root.multiplicity);
    }
    const Wide whole = centre_.modulus() + radius_;
    const Wide arc = (centre_ + radius_ * Wide(middle)).modulus() + radius_ * half_angle;
    const Wide reach = (smaller(arc, whole) ? arc : whole) + whole * arc_reach_slack + radius_ * rim_slack;
    return smaller(near_.weights.weight_at(reach) * to_wide(near_.distance), least);
  }

  const Neighbourhood& near_;
  Wide centre_;
  Wide radius_;
  Wide far_;  // the part of the lower bound on |q| that is the same on every arc
  std::vector<NearRoot> near_roots_;
  slong inside_ = 0;
};

/// Tries rising radii about the centroid of the group, and stores the first cluster that is proved. If none
/// is, returns the nearest root outside the group, with which the group must merge.
std::optional<std::size_t> encircle(Group& group, const Neighbourhood& near, std::span<const Root> roots,
                                    Context& context) {
  GaussianRational centre;
  long count = 0;
  std::vector<bool> is_member(roots.size());
  for (const std::size_t j : group.members) {
    centre = centre + centre_of(roots[j]) * GaussianRational{roots[j].multiplicity, 0};
    count += roots[j].multiplicity;
    is_member[j] = true;
  }
  group.cluster = {{}, {}, {}, count};
  // A root at 0 cannot move, as the weights below the lowest power are zero, so its disc has radius 0.
  if (group.members.size() == 1 && is_zero(centre)) return std::nullopt;
  centre = centre / GaussianRational{count, 0};
  const Disc point = to_disc(to_ball(centre, bit_length(centre) + FLINT_BITS));
  const std::vector<Wide> offsets = near.q.offsets(point.centre);
  Wide inner;
  Wide others = near.q.leading();
  std::optional<std::size_t> nearest;
  for (std::size_t j = 0; j < roots.size(); ++j) {
    if (is_member[j]) {
      if (inner.is_zero() || smaller(inner, offsets[j])) inner = offsets[j].modulus();
    } else {
      others = others * power(offsets[j], roots[j].multiplicity);
      if (!nearest || smaller(offsets[j], offsets[*nearest])) nearest = j;
    }
  }
  // A root of multiplicity `count` at the centre would scatter by about noise^(1 / count), where
  //   noise = distance * sum w_k |centre|^k / others,
  // and `others` is q at the centre without the group's roots. The radii start there, or at the group's
  // outermost root if that is further.
  const Wide noise =
      near.weights.weight_at(to_wide(point.centre).modulus()) * to_wide(near.distance) / others;
  Wide radius = noise.is_zero() || !noise.is_finite()
                    ? inner
                    : Wide::polar(noise.log2_modulus() / static_cast<double>(count), 0);
  if (smaller(radius, inner)) radius = inner;
  double growth = first_radius_growth;
  for (int attempt = 0; attempt < most_radii && !radius.is_zero(); ++attempt, growth *= radius_growth_ratio) {
    radius = radius * (1 + growth);
    if (nearest && !smaller(radius, offsets[*nearest])) break;
    const long place = decimal_exponent(radius) - 2;
    group.cluster = {nearest_decimal(centre.re, place), nearest_decimal(centre.im, place),
                     decimal_above(upper_modulus(radius), 3), count};
    if (holds(group.cluster, near, context)) return std::nullopt;
  }
  if (!nearest) throw LimitError("the tolerance is too wide for any disc to hold the roots");
  return nearest;
}

/// The indices of two groups whose discs meet, or nothing if all are disjoint.
std::optional<std::pair<std::size_t, std::size_t>> meeting_pair(const std::vector<Group>& groups,
                                                                Context& context) {
  std::vector<Root> as_roots;
  for (const Group& g : groups) as_roots.push_back({g.cluster.re, g.cluster.im, g.cluster.radius});
  const Factored balls({1, 0}, as_roots);
  std::vector<Disc> discs;
  for (std::size_t j = 0; j < groups.size(); ++j) discs.push_back(balls.disc(j));
  std::optional<std::pair<std::size_t, std::size_t>> found;
  for_each_overlap(discs, context, [&](std::size_t i, std::size_t j) {
    if (!found && discs_meet(as_roots[i], as_roots[j])) found.emplace(i, j);
  });
  return found;
}

}  // namespace

bool holds(const Cluster& cluster, const Neighbourhood& near, Context& context) {
  if (cluster.radius.is_zero()) {
    return cluster.re.is_zero() && cluster.im.is_zero() &&
           cluster.count == valuation(near.weights.polynomial().numerator);
  }
  const Rim rim(cluster, near);
  return !cluster.radius.is_negative() && rim.inside() == cluster.count &&
         rim.is_clear(0, std::numbers::pi, context);
}

std::vector<Group> find_groups(const Neighbourhood& near, std::span<const Root> roots, Context& context) {
  context.enter("clusters");
  std::vector<Group> groups(roots.size());
  for (std::size_t j = 0; j < roots.size(); ++j) groups[j].members = {j};
  std::vector<std::size_t> open(roots.size());
  std::iota(open.begin(), open.end(), 0);
  // A group is open while it has no proved disc. Each pass merges an open group that fails with the root that
  // blocks it, or else two groups whose discs meet. So every pass but the last leaves fewer groups.
  while (!open.empty()) {
    std::vector<std::optional<std::size_t>> blockers(open.size());
    context.parallel_for(open.size(), 100 * static_cast<double>(roots.size()), [&](std::size_t k) {
      blockers[k] = encircle(groups[open[k]], near, roots, context);
    });
    std::vector<std::pair<std::size_t, std::size_t>> links;  // pairs of roots whose groups must merge
    for (std::size_t k = 0; k < open.size(); ++k) {
      if (blockers[k]) links.emplace_back(groups[open[k]].members[0], *blockers[k]);
    }
    if (const auto pair = links.empty() ? meeting_pair(groups, context) : std::nullopt) {
      links.emplace_back(groups[pair->first].members[0], groups[pair->second].members[0]);
    }
    std::vector<std::size_t> group_of(roots.size());
    for (std::size_t g = 0; g < groups.size(); ++g) {
      for (const std::size_t j : groups[g].members) group_of[j] = g;
    }
    for (const auto& [i, j] : links) {
      if (group_of[i] == group_of[j]) continue;
      Group& kept = groups[group_of[i]];
      kept.cluster.count = 0;
      for (const std::size_t moved : std::exchange(groups[group_of[j]].members, {})) {
        kept.members.push_back(moved);
        group_of[moved] = group_of[i];
      }
    }
    std::erase_if(groups, [](const Group& g) { return g.members.empty(); });
    open.clear();
    for (std::size_t g = 0; g < groups.size(); ++g) {
      if (groups[g].cluster.count == 0) open.push_back(g);
    }
  }
  return groups;
}

}  // namespace tridroot::detail
