// Functions of a power series in ball arithmetic.
#pragma once

#include "algebra/functions.hpp"
#include "owners/owners.hpp"

namespace tridroot::detail {

/// How many terms, and to how many bits.
struct Order {
  slong length = 1;
  slong precision = 0;
};

[[nodiscard]] RealBall term(const RealBallPoly& series, slong k);
[[nodiscard]] RealBallPoly constant_series(const RealBall& value);
[[nodiscard]] bool is_finite(const RealBallPoly& series);

/// f(u). Not finite unless f is analytic on all of u's first term. `parameter` is the order of besselj.
[[nodiscard]] RealBallPoly apply(Function f, const RealBallPoly& u, const RealBall& parameter, Order order);
/// u^exponent, likewise.
[[nodiscard]] RealBallPoly raise(const RealBallPoly& u, const RealBall& exponent, Order order);

/// The values that they take wherever in u they are defined, for a u about a kink or a branch point.
[[nodiscard]] RealBall apply_at_edge(Function f, const RealBall& u, const RealBall& parameter,
                                     slong precision);
[[nodiscard]] RealBall raise_at_edge(const RealBall& u, const RealBall& exponent, slong precision);

}  // namespace tridroot::detail
