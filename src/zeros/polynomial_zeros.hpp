// The zeros of a formula that is a polynomial, by the exact solver.
#pragma once

#include "algebra/rational_poly.hpp"
#include "tridroot/zeros.hpp"
#include "zeros/ends.hpp"

namespace tridroot::detail {

/// Fills in the roots of `out`, which says what was asked.
void find_polynomial_zeros(GaussianPoly p, const Ends& ends, const Control& control, Zeros& out,
                           Context& context);

}  // namespace tridroot::detail
