// Discs that hold the same number of roots for every polynomial within a distance of q.
//
// By Rouche's theorem a disc is one of these if |q(z)| > distance * sum w_k |z|^k all along its rim, where
// the w_k are the weights of distance.hpp.
#pragma once

#include <vector>

#include "inexact/distance.hpp"
#include "inexact/factored.hpp"

namespace tridroot::detail {

/// The polynomials within `distance` of q, measured with `weights`.
struct Neighbourhood {
  const Factored& q;
  const Distance& weights;
  Magnitude distance;
};

/// Whether the cluster's disc is proved to hold `count` roots of every polynomial in the neighbourhood.
[[nodiscard]] bool holds(const Cluster& cluster, const Neighbourhood& near, Context& context);

/// A cluster, with the roots of q that lie in it.
struct Group {
  Cluster cluster;
  std::vector<std::size_t> members;  ///< indices into the roots of q
};

/// Covers `roots`, which are those of q, with disjoint clusters, about as small and as many as can be proved.
[[nodiscard]] std::vector<Group> find_groups(const Neighbourhood& near, std::span<const Root> roots,
                                             Context& context);

}  // namespace tridroot::detail
