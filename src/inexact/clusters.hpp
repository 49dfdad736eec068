// Discs that hold the same number of roots for every polynomial within a distance of q.
//
// By Rouche's theorem that is so if |q(z)| > distance * sum w_k |z|^k on the rim.
#pragma once

#include <vector>

#include "inexact/distance.hpp"
#include "inexact/factored.hpp"

namespace tridroot::detail {

struct Neighbourhood {
  const Factored& q;
  const Distance& weights;
  Magnitude distance;
};

/// Whether the cluster's disc is proved to hold `count` roots of each such polynomial.
[[nodiscard]] bool holds(const Cluster& cluster, const Neighbourhood& near, Context& context);

struct Group {
  Cluster cluster;
  std::vector<std::size_t> members;  ///< the roots of q in it
};

/// Disjoint discs, about as small and as many as can be proved, that hold all the roots between them.
[[nodiscard]] std::vector<Group> find_groups(const Neighbourhood& near, std::span<const Root> roots,
                                             Context& context);

}  // namespace tridroot::detail
