// What a zero of the derivative is.
#pragma once

#include <array>

#include "tridroot/zeros.hpp"

namespace tridroot::detail {

constexpr std::array<std::string_view, 4> extremum_names{"", "minimum", "maximum", "inflection"};

/// From its multiplicity, and whether the function rises just after it.
[[nodiscard]] inline Extremum extremum(long multiplicity, bool rises) {
  if (multiplicity % 2 == 0) return Extremum::inflection;
  return rises ? Extremum::minimum : Extremum::maximum;
}

}  // namespace tridroot::detail
