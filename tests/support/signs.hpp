// An independent check of an answer of `zeros`, from the signs of the function in MPFR.
#pragma once

#include "support/formulas.hpp"

namespace tridroot::testing {

/// The signs are taken on a grid, at the ends, and at both sides of each listed zero. Between neighbours, the
/// sign must change if and only if the listed multiplicities add up to an odd number. Returns the first place
/// where it does not, or "".
std::string fault(const Zeros& found, const FormulaCase& problem);

/// Whether the function is undefined, beyond MPFR's range or not to be told from zero at some point of the
/// grid, or at the one that `refusal` names.
bool bears_out(const std::string& refusal, const FormulaCase& problem);

}  // namespace tridroot::testing
