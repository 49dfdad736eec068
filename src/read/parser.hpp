// Formulas, by recursive descent:
//
//   formula = [name "(" name ")" "="] sum ["=" sum]
//   sum     = product {("+" | "-") product}
//   product = signed {("*" | "/" | nothing) signed}      an implied product binds as "*" does
//   signed  = {"+" | "-"} power
//   power   = atom [superscript] [("^" | "**") signed]   so -x^2 = -(x^2), and 2^3^2 = 2^9
#pragma once

#include "algebra/expression.hpp"
#include "arith/context.hpp"
#include "text/number.hpp"

namespace tridroot::detail {

/// What the readers of one input share.
struct Reading {
  Source source;
  Context& context;
  std::function<void(const std::string&)> notes{};
  NumberReader numbers = NumberReader();
  bool multiplied_out = false;  ///< and added to, so that no factor has the coefficients that were typed

  void note(const std::string& remark) const {
    const DefaultEnvironment environment;  // in case the callback changes it
    if (notes) notes(remark);
  }
};

inline constexpr const char* joined_lines =
    "read several lines as one polynomial; for one polynomial a line, use --batch";

/// `text` is a view into the source. An equation becomes its left side minus its right.
[[nodiscard]] Expression parse_formula(std::string_view text, Reading& reading);

}  // namespace tridroot::detail
