#include "start/multipole.hpp"

#include <algorithm>

namespace tridroot::detail {
namespace {

/// The first point of the second child. Every leaf but the last is a full batch.
std::size_t middle_of(const MultipoleNode& node) {
  return node.first + (node.end - node.first + batch_size - 1) / batch_size / 2 * batch_size;
}

}  // namespace

MultipoleTree::MultipoleTree(std::vector<Complex> points, Context& context) : points_(std::move(points)) {
  nodes_.reserve(2 * (points_.size() / batch_size + 1));
  nodes_.push_back({{}, 0, {}, 0, points_.size()});
  std::vector<std::size_t> levels{0};
  const auto on_level = [&](std::size_t level, const auto& work) {
    const std::size_t count = levels[level + 1] - levels[level];
    context.parallel_for(count,
                         10 * static_cast<double>(nodes_[levels[level]].end - nodes_[levels[level]].first),
                         [&](std::size_t k) { work(nodes_[levels[level] + k]); });
  };
  while (levels.back() < nodes_.size()) {
    const std::size_t first = levels.back();
    levels.push_back(nodes_.size());
    on_level(levels.size() - 2, [&](MultipoleNode& node) { split(node); });
    for (std::size_t k = first; k < levels.back(); ++k) {
      const MultipoleNode node = nodes_[k];
      if (node.end - node.first <= batch_size) continue;
      nodes_[k].child = nodes_.size();
      nodes_.push_back({{}, 0, {}, node.first, middle_of(node)});
      nodes_.push_back({{}, 0, {}, middle_of(node), node.end});
    }
  }
  for (std::size_t level = levels.size() - 1; level-- > 0;)
    on_level(level, [&](MultipoleNode& node) { gather(node); });
}

/// Finds the box about the points of the node, and parts them across its longer side.
void MultipoleTree::split(MultipoleNode& node) {
  const std::span<Complex> own = std::span(points_).subspan(node.first, node.end - node.first);
  double left = HUGE_VAL;
  double right = -HUGE_VAL;
  double bottom = HUGE_VAL;
  double top = -HUGE_VAL;
  for (const Complex z : own) {
    left = std::min(left, z.real());
    right = std::max(right, z.real());
    bottom = std::min(bottom, z.imag());
    top = std::max(top, z.imag());
  }
  node.centre = {(left + right) / 2, (bottom + top) / 2};
  node.radius = std::sqrt(std::norm(Complex(right, top) - node.centre));
  if (own.size() <= batch_size) return;
  const auto middle = own.begin() + static_cast<std::ptrdiff_t>(middle_of(node) - node.first);
  if (right - left > top - bottom) {
    std::ranges::nth_element(own, middle, {}, [](Complex z) { return z.real(); });
  } else {
    std::ranges::nth_element(own, middle, {}, [](Complex z) { return z.imag(); });
  }
}

/// Computes the moments from the points of a leaf, or from those of the children.
void MultipoleTree::gather(MultipoleNode& node) const {
  for (std::size_t k = node.first; node.child == 0 && k < node.end; ++k) {
    Complex power = 1;
    for (Complex& moment : node.moments) {
      moment += power;
      power = times(power, points_[k] - node.centre);
    }
  }
  for (std::size_t k = node.child; node.child != 0 && k < node.child + 2; ++k) {
    // (x - centre)^p = ((x - its centre) + shift)^p, which is expanded by Pascal's triangle.
    std::array<Complex, MultipoleNode::order> moved = nodes_[k].moments;
    const Complex shift = nodes_[k].centre - node.centre;
    for (std::size_t row = 1; row < moved.size(); ++row) {
      for (std::size_t p = moved.size() - 1; p >= row; --p) moved[p] += times(shift, moved[p - 1]);
    }
    for (std::size_t p = 0; p < moved.size(); ++p) node.moments[p] += moved[p];
  }
}

void MultipoleTree::add_repulsion(const Batch& batch, double far_radii, ComplexLanes& sums) const {
  add_tree_repulsion(nodes_, points_, batch, far_radii, sums);
}

}  // namespace tridroot::detail
