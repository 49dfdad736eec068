// Formulas, by recursive descent:
//
//   formula = [name "(" name ")" "="] sum ["=" sum]
//   sum     = product {("+" | "-") product}
//   product = signed {("*" | "/" | nothing) signed}      an implied product binds as "*" does
//   signed  = {"+" | "-"} power
//   power   = atom ["!"] [superscript | ("^" | "**") signed]   so -x^2 = -(x^2), and 2^3^2 = 2^9
//   atom    = number | name | bracket | name bracket | radical atom
#pragma once

#include "algebra/expression.hpp"
#include "text/reading.hpp"

namespace tridroot::detail {

inline constexpr const char* joined_lines =
    "read several lines as one polynomial; for one polynomial a line, use --batch";

/// Parses `text`, which is a view into the source. An equation becomes its left side minus its right.
/// Sums, factorials and the other constructs come back written out; see unfold.hpp.
[[nodiscard]] Expression parse_formula(std::string_view text, Reading& reading);

}  // namespace tridroot::detail
