// Classifies a zero of the derivative as a minimum, a maximum or an inflection.
#pragma once

#include "tridroot/results.hpp"

namespace tridroot::detail {

/// `multiplicity` is that of the zero of f', and `rises` says whether f' is positive just to its right.
[[nodiscard]] inline Extremum extremum(long multiplicity, bool rises) {
  if (multiplicity % 2 == 0) return Extremum::inflection;
  return rises ? Extremum::minimum : Extremum::maximum;
}

}  // namespace tridroot::detail
