// Writes out sums, products, factorials, binomials and named polynomials, so that the readers of an
// Expression need not know them.
#pragma once

#include "algebra/expression.hpp"
#include "text/reading.hpp"

namespace tridroot::detail {

/// Replaces each call of a Construct by plain arithmetic. The numbers that it makes have an empty text, at
/// the place of their cause. Throws LimitError, before it builds anything, if the result would be too large.
[[nodiscard]] Expression unfold(const Expression& formula, Reading& reading);

}  // namespace tridroot::detail
