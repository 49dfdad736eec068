// The tridiagonal form T in rounded arithmetic, for polynomials whose exact T has entries too long to afford.
#pragma once

#include <optional>

#include "arith/context.hpp"
#include "matrix/balance.hpp"

namespace tridroot::detail {

/// A tridiagonal matrix whose eigenvalues approximate the roots of the square-free f, from Euclid's algorithm
/// at a precision that starts a little above `precision` bits and falls with the degree. Returns nothing if
/// the recurrence breaks down. The accuracy is not checked; `characteristic_value` lets the caller test it.
[[nodiscard]] std::optional<BallHessenberg> rounded_recurrence(const GaussianPoly& f, slong precision,
                                                               Context& context);

/// det(z I - T) for a tridiagonal T.
[[nodiscard]] Wide characteristic_value(const BallHessenberg& t, const Point& z, slong precision);

}  // namespace tridroot::detail
