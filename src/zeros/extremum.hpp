// What a zero of the derivative is.
#pragma once

#include "tridroot/results.hpp"

namespace tridroot::detail {

/// From its multiplicity, and whether the function rises just after it.
[[nodiscard]] inline Extremum extremum(long multiplicity, bool rises) {
  if (multiplicity % 2 == 0) return Extremum::inflection;
  return rises ? Extremum::minimum : Extremum::maximum;
}

}  // namespace tridroot::detail
