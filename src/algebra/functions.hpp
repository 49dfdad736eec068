// The functions that a formula may name.
#pragma once

#include <optional>
#include <string_view>

namespace tridroot::detail {

enum class Function {
  abs,
  sqrt,
  cbrt,
  exp,
  log,
  log10,
  sin,
  cos,
  tan,
  cot,
  asin,
  acos,
  atan,
  sinh,
  cosh,
  tanh,
  coth,
  asinh,
  acosh,
  atanh,
  erf,
  gamma,
  besselj
};

/// What a name in a formula stands for: a Function, perhaps with 1 / u applied before or after it.
struct NamedFunction {
  Function function = Function::abs;
  bool of_reciprocal = false;  ///< asec u = acos(1 / u)
  bool inverted = false;       ///< sec u = 1 / cos u

  friend bool operator==(const NamedFunction&, const NamedFunction&) = default;
};

/// Looks up a name in lower case. The name of an inverse function may start with `a` or `arc`.
[[nodiscard]] std::optional<NamedFunction> find_function(std::string_view name);
/// The usual name of a function that `find_function` has returned.
[[nodiscard]] std::string_view name_of(NamedFunction function);

}  // namespace tridroot::detail
