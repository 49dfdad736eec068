// Multiple roots from coefficients that have been rounded. docs/inexact.md says what is proved.
#pragma once

#include <optional>

#include "tridroot/export.hpp"
#include "tridroot/solve.hpp"

namespace tridroot {

/// For coefficients that were rounded to double: 4 ulps of 1. Rounding takes half an ulp, printing as a
/// decimal may take another half, and a fit needs some room.
constexpr double double_tolerance = 0x1p-50;

/// The roots of a polynomial with as few distinct roots as can be found within `tolerance` of the input,
/// relative to each coefficient. The answer has a `fit`. It is a structure that fits, not a fact about the
/// input. The tolerance must be above 0, and at most 1/2. A Chebyshev series is refused.
[[nodiscard]] TRIDROOT_API Solution solve_within(const AnyPolynomial& input, const mpq_class& tolerance,
                                                 const Options& options = {});

/// If some coefficients are long decimals that are not whole, and some roots look like a multiple root that
/// their rounding has split, the relative size of that rounding. A quick guess, good for a hint.
[[nodiscard]] TRIDROOT_API std::optional<double> suggest_tolerance(const Solution& solution);

}  // namespace tridroot
