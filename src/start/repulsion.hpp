// The sum in Aberth's iteration that keeps the approximations apart, as a vector kernel.
#pragma once

#include <array>
#include <span>

#include "arith/batch.hpp"
#include "arith/point.hpp"

namespace tridroot::detail {

/// For each point z of the batch, the sum of 1 / (z - x) over the points x other than z.
[[nodiscard]] ComplexLanes repulsion(std::span<const Complex> points, const Batch& batch);

/// A node of a MultipoleTree. Its points are within the radius of its centre.
struct MultipoleNode {
  static constexpr std::size_t order = 8;

  Complex centre;
  double radius = 0;
  std::array<Complex, order> moments{};  ///< the sums of (x - centre)^p
  std::size_t first = 0;                 ///< it has the points from `first` to before `end`
  std::size_t end = 0;
  std::size_t child = 0;  ///< the first of its two children, or 0 for a leaf
};

/// Adds nearly the same sum, over the points of a tree whose root is the first node. A node counts as one
/// series from `far_radii` of its radii on. Every lane must hold a point.
void add_tree_repulsion(std::span<const MultipoleNode> nodes, std::span<const Complex> points,
                        const Batch& batch, double far_radii, ComplexLanes& sums);

}  // namespace tridroot::detail
