// What the header of a table of coefficients, or a label in it, says.
#pragma once

#include <optional>

#include "text/cells.hpp"

namespace tridroot::detail {

enum class Column {
  real,
  imaginary,
  coefficient,
  power,
  index,  ///< it numbers the rows
  note,   ///< or anything else that has no bearing on the polynomial, such as an error bar
  unknown
};

[[nodiscard]] Column column_of(std::string_view name);

enum class NameOrder {
  open,            ///< `a,b,c`, `a0,a1,a2`, `mass,damping`: they do not rule out either order
  constant_first,  ///< `intercept,slope1,slope2`, `c,b,a`
  jumbled          ///< `b,a,c`, `a3,a1,a0`
};

/// Of the names above a row of coefficients.
[[nodiscard]] NameOrder order_of(const Cells& names);

/// For each label, the power that it suggests: `constant`, `linear`, `x^2`, or `a2` if there is an `a0`.
[[nodiscard]] std::vector<std::optional<long>> powers_suggested(const Cells& labels);

}  // namespace tridroot::detail
