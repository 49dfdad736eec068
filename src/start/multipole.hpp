// Aberth's sum of 1 / (z - x) over very many points x, to a few digits, in O(log n).
//
// The points are halved again and again into a tree. A node that is far from z counts as one short series in
// 1 / (z - centre), as in Barnes and Hut, "A hierarchical O(N log N) force-calculation algorithm".
#pragma once

#include <vector>

#include "start/repulsion.hpp"

namespace tridroot::detail {

/// The moduli of the points must be within 2^+-this, so that the powers in the series fit a double.
constexpr double multipole_range = 56;

class MultipoleTree {
 public:
  /// There must be a point.
  MultipoleTree(std::vector<Complex> points, Context& context);

  /// The points in the order of the leaves, so that those of each batch lie close together.
  [[nodiscard]] const std::vector<Complex>& points() const { return points_; }

  /// For each point z of the batch, adds the sum of 1 / (z - x) over the points x other than z. The error is
  /// about far_radii^-8 of the sum of the sizes of the terms, or less. Every lane must hold a point.
  void add_repulsion(const Batch& batch, double far_radii, ComplexLanes& sums) const;

 private:
  void split(MultipoleNode& node);
  void gather(MultipoleNode& node) const;

  std::vector<Complex> points_;
  std::vector<MultipoleNode> nodes_;  // level after level
};

}  // namespace tridroot::detail
