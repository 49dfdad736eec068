// The ways in which a round moves the nodes, given their Weierstrass corrections.
#pragma once

#include <limits>
#include <span>
#include <vector>

#include "certify/weierstrass.hpp"

namespace tridroot::detail {

/// The length of a node whose nearest neighbour is 2^-closeness times its size away: a double if that
/// resolves the gap well, since doubles are by far the cheapest to evaluate at.
[[nodiscard]] inline slong node_bits(std::int64_t closeness) {
  constexpr slong resolved_by_double = 24;
  constexpr slong bits_below_gap = 40;
  return closeness <= resolved_by_double ? std::numeric_limits<double>::digits : closeness + bits_below_gap;
}

/// Solves 1 + sum W_j / (x - b_j) = 0 in double, and returns the roots as new nodes (Bini and Robol).
/// This form of f grows better conditioned as the nodes near the roots, whatever f is like.
[[nodiscard]] std::vector<Point> secular_step(const Nodes& nodes, std::span<const Correction> corrections,
                                              Context& context);

/// Groups of the `rough` nodes that huddle together, well away from all others.
[[nodiscard]] std::vector<std::vector<std::size_t>> find_clusters(const Nodes& nodes,
                                                                  std::span<const Correction> corrections,
                                                                  std::span<const std::size_t> rough,
                                                                  Context& context);

/// New nodes for a cluster, from the Taylor expansion of f at its centre. None if they would be no tighter.
[[nodiscard]] std::vector<Point> restart_cluster(const Evaluator& f, const Nodes& nodes,
                                                 std::span<const Correction> corrections,
                                                 std::span<const std::size_t> cluster, Context& context);

/// Newton's iteration, doubling the precision, from a disc about a root to a point good to `bits`.
[[nodiscard]] Point newton_lift(const Evaluator& f, const Evaluator& derivative, const Disc& disc,
                                const Correction& correction, slong bits);

/// For a real polynomial: pairs each node with the one nearest to its conjugate, where that is mutual,
/// and makes the pair exact conjugates; a node paired with itself becomes real.
/// Returns each node's partner, or the node itself.
[[nodiscard]] std::vector<std::size_t> pair_conjugates(std::vector<Point>& points);

}  // namespace tridroot::detail
