// A real polynomial takes conjugate values at conjugate nodes, and real ones cheaply at real nodes.
#include <numeric>

#include "refine/steps.hpp"

namespace tridroot::detail {
namespace {

/// A node is only matched within this share of its size. Its true partner then has an image too, if
/// its own is within `image_limit`.
constexpr double matching_share = 0x1p-3;
constexpr double image_limit = 0x1p90;

/// The node nearest to the conjugate of node order[k]: perhaps itself. nodes.size() if none is in reach.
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
