// Proves the partial fractions of an answer again, with the solver's own enclosures.
#pragma once

#include "tridroot/problem.hpp"

namespace tridroot::detail {

/// Throws check::Fault at the first false claim. The poles of the answer must have been proved.
void recheck_fractions(const Answer& answer, const Control& control);

}  // namespace tridroot::detail
