// Multiple roots from coefficients that have been rounded. docs/inexact.md says what is proved.
#pragma once

#include <optional>

#include "tridroot/export.hpp"
#include "tridroot/solve.hpp"

namespace tridroot {

/// The tolerance for coefficients that were rounded to double: 4 ulps of 1. Rounding takes half an ulp,
/// printing as a decimal may take another half, and a fit needs some room.
constexpr double double_tolerance = 0x1p-50;

/// Seeks the polynomial with the fewest distinct roots within `tolerance` of the input, relative to each
/// coefficient, and returns its roots; Solution::fit describes it. Its multiplicities fit the data, but are
/// not a fact about the input. Throws InputError for a Chebyshev series, or unless 0 < tolerance <= 1/2.
[[nodiscard]] TRIDROOT_API Solution solve_within(const AnyPolynomial& input, const mpq_class& tolerance,
                                                 const Options& options = {});

/// Suggests a tolerance for solve_within if some coefficients look rounded, being long decimals that are not
/// whole, and some roots look like a multiple root that this rounding has split. It is a quick guess, meant
/// for a hint to the user.
[[nodiscard]] TRIDROOT_API std::optional<double> suggest_tolerance(const Solution& solution);

}  // namespace tridroot
