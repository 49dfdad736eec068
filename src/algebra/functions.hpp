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

/// Looks up a name in lower case. The name of an inverse function may start with `a` or `arc`. The
/// radical signs and LaTeX's `sqrt[3]` are names too, since the text of a call is a view into the source.
[[nodiscard]] std::optional<NamedFunction> find_function(std::string_view name);
/// The usual name of a function that `find_function` has returned.
[[nodiscard]] std::string_view name_of(NamedFunction function);

/// The calls that stand for plain arithmetic, which the parser has written out before anything else sees
/// them.
enum class Construct {
  factorial,
  binomial,
  sum,
  product,
  legendre,
  chebyshevt,
  chebyshevu,
  hermite,
  laguerre,
  jacobi
};

/// Looks up a name in any case, or the sign `!`.
[[nodiscard]] std::optional<Construct> find_construct(std::string_view name);
[[nodiscard]] bool takes_arguments(Construct construct, std::size_t count);
/// How a call is written, such as `binomial(n, k)`.
[[nodiscard]] std::string_view usage(Construct construct);

}  // namespace tridroot::detail
