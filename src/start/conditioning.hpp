// Probes of how many bits cancel when a polynomial is evaluated in the monomial basis:
// log2 (sum |c_k| |z|^k / |p(z)|), at points on the circles of its Newton polygon.
#pragma once

#include <span>

#include "arith/context.hpp"
#include "evaluate/evaluator.hpp"

namespace tridroot::detail {

/// Whether half of double's bits cancel near a good share of the roots. O(n), in double.
[[nodiscard]] bool is_ill_conditioned(const RoundedPoly& p);

struct Cancellation {
  slong bits = 0;
  Point point;
  Wide value;  ///< f(point)
};

/// The worst that the probes meet, in whatever precision it takes to see it.
[[nodiscard]] Cancellation worst_cancellation(Evaluator& f);

/// Whether most of a sample of the points are much nearer to a root than to one another.
[[nodiscard]] bool are_mostly_near_roots(const Evaluator& f, std::span<const Point> points, Context& context);

}  // namespace tridroot::detail
