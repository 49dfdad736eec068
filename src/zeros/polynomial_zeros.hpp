// The zeros of a formula that is a polynomial, by the exact solver.
#pragma once

#include "algebra/rational_poly.hpp"
#include "tridroot/zeros.hpp"
#include "zeros/ends.hpp"

namespace tridroot::detail {

/// Fills `out.roots` with the real zeros of p between the ends, or those of p' if `out.extrema` is set, to
/// `out.digits` digits.
void find_polynomial_zeros(GaussianPoly p, const Ends& ends, const Control& control, Zeros& out,
                           Context& context);

}  // namespace tridroot::detail
