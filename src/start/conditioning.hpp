// Probes of how many bits cancel when a polynomial is evaluated in the monomial basis:
// log2 (sum |c_k| |z|^k / |p(z)|), at points on the circles of its Newton polygon.
#pragma once

#include <span>

#include "arith/context.hpp"
#include "evaluate/evaluator.hpp"

namespace tridroot::detail {

/// Whether half of double's bits cancel near a good share of the roots. It takes O(n) operations in double.
[[nodiscard]] bool is_ill_conditioned(const RoundedPoly& p);

/// A point, and the number of bits that cancel in the value there.
struct Cancellation {
  slong bits = 0;
  Point point;
  Wide value;  ///< f(point)
};

/// The probe at which f is the most bits below its largest term. The precision is raised, up to a cap, until
/// the value shows at every probe.
[[nodiscard]] Cancellation worst_cancellation(Evaluator& f);

/// Whether the points are good starts: of a small sample, most are much nearer to a root than to any other
/// point.
[[nodiscard]] bool are_mostly_near_roots(const Evaluator& f, std::span<const Point> points, Context& context);

}  // namespace tridroot::detail
