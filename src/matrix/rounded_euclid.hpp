// T in rounded arithmetic, for polynomials whose exact T is too long to afford.
#pragma once

#include <optional>

#include "arith/context.hpp"
#include "matrix/balance.hpp"

namespace tridroot::detail {

/// A tridiagonal matrix with about the roots of the square-free f, from a run that starts at `precision`
/// bits. Nothing if the recurrence breaks down. Its quality is not checked: see `characteristic_value`.
[[nodiscard]] std::optional<BallHessenberg> rounded_recurrence(const GaussianPoly& f, slong precision,
                                                               Context& context);

/// det(z - T) for a tridiagonal T.
[[nodiscard]] Wide characteristic_value(const BallHessenberg& t, const Point& z, slong precision);

}  // namespace tridroot::detail
