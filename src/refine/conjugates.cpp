// Makes the nodes of a real polynomial symmetric about the real axis. One evaluation then serves a conjugate
// pair, and a real node needs only real arithmetic.
#include <numeric>

#include "refine/steps.hpp"

namespace tridroot::detail {
namespace {

/// A partner must be within this share of the size of a node from its conjugate.
constexpr double matching_share = 0x1p-3;
/// Only nodes between 1 / image_limit and image_limit are matched, so that the true partner is in range too.
constexpr double image_limit = 0x1p90;

/// The node nearest to the conjugate of node order[k], which may be that node itself; nodes.size() if none is
/// near enough. It looks left and right in `order` until the real parts alone are too far apart.
std::size_t nearest_to_conjugate(const Nodes& nodes, std::span<const std::size_t> order, std::size_t k) {
  const Complex z = std::conj(nodes.image(order[k]).high);
  std::size_t nearest = nodes.size();
  if (!nodes.is_plain(order[k]) || max_norm(z) > image_limit || max_norm(z) < 1 / image_limit) return nearest;
  double least = std::norm(z * matching_share);
  const auto look_at = [&](std::size_t j) {
    const Complex d = nodes.image(j).high - z;
    if (std::norm(d) < least) {
      least = std::norm(d);
      nearest = j;
    }
    return d.real() * d.real() < least;
  };
  look_at(order[k]);
  bool left = true;
  bool right = true;
  for (std::size_t away = 1; left || right; ++away) {
    left = left && away <= k && look_at(order[k - away]);
    right = right && k + away < order.size() && look_at(order[k + away]);
  }
  return nearest;
}

}  // namespace

std::vector<std::size_t> pair_conjugates(std::vector<Point>& points) {
  const Nodes nodes(points);
  const std::span<const std::size_t> order = nodes.by_real_part();
  std::vector<std::size_t> nearest(points.size(), points.size());
  for (std::size_t k = 0; k < order.size(); ++k) nearest[order[k]] = nearest_to_conjugate(nodes, order, k);
  std::vector<std::size_t> partner(points.size());
  std::iota(partner.begin(), partner.end(), 0);
  for (std::size_t i = 0; i < points.size(); ++i) {
    const std::size_t j = nearest[i];
    if (j == i) {
      arf_zero(im(points[i]));
    } else if (j < points.size() && nearest[j] == i && nodes.image(i).high.imag() < 0 &&
               nodes.image(j).high.imag() > 0) {
      acb_conj(points[i], points[j]);
      partner[i] = j;
      partner[j] = i;
    }
  }
  return partner;
}

}  // namespace tridroot::detail
