// Proves that a polynomial is the characteristic one of a matrix, and that its Jordan blocks are as claimed.
#pragma once

#include "check/check.hpp"

namespace tridroot::check {

/// Checks that each eigenvalue has a falling list of sizes that add up to its multiplicity, and that the
/// eigenvalues are an answer that `eig` could give.
void check_spectrum_form(const Spectrum& spectrum);

/// Proves what the answer claims of its matrix. Its form, and its eigenvalues as the roots of its polynomial,
/// must have been proved first.
void check_spectrum(const Spectrum& spectrum, const Watch& watch);

inline constexpr const char* wrong_polynomial = "the polynomial is not the characteristic one of the matrix";

}  // namespace tridroot::check
