// An independent check of an answer of `zeros`, from the signs of the function in MPFR.
#pragma once

#include "support/formulas.hpp"

namespace tridroot::testing {

/// Takes the sign of the function on a grid, at the ends, and on both sides of each listed zero. Between
/// neighbouring points, the sign must change if and only if the listed multiplicities add up to an odd
/// number. Returns the first fault, or "".
std::string fault(const Zeros& found, const FormulaCase& problem);

/// Whether MPFR confirms the error message `refusal`: at some point of the grid, or at the point that the
/// message names, the function is undefined, overflows, or cannot be told from zero.
bool bears_out(const std::string& refusal, const FormulaCase& problem);

}  // namespace tridroot::testing
