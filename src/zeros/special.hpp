// Functions of a power series in ball arithmetic.
#pragma once

#include "algebra/functions.hpp"
#include "owners/owners.hpp"

namespace tridroot::detail {

/// The number of terms to which a series is computed, and the working precision in bits.
struct Order {
  slong length = 1;
  slong precision = 0;
};

/// Coefficient k, which is zero past the end of the series.
[[nodiscard]] RealBall term(const RealBallPoly& series, slong k);
[[nodiscard]] RealBallPoly constant_series(const RealBall& value);
[[nodiscard]] bool is_finite(const RealBallPoly& series);

/// The series of f(u). It is not finite unless f is analytic on all of the ball that is u's constant term.
/// `parameter` is the order of besselj.
[[nodiscard]] RealBallPoly apply(Function f, const RealBallPoly& u, const RealBall& parameter, Order order);
/// The series of u^exponent. It is not finite unless the power is analytic on all of u's constant term.
[[nodiscard]] RealBallPoly raise(const RealBallPoly& u, const RealBall& exponent, Order order);

/// These enclose f(t) and t^exponent for every t in u at which they are defined. Unlike `apply` and `raise`,
/// they can be finite when u holds a kink or a branch point.
[[nodiscard]] RealBall apply_at_edge(Function f, const RealBall& u, const RealBall& parameter,
                                     slong precision);
[[nodiscard]] RealBall raise_at_edge(const RealBall& u, const RealBall& exponent, slong precision);

}  // namespace tridroot::detail
