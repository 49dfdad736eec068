// The choice of route. It goes by measured properties of the input, and changes only the time taken.
#pragma once

#include <string_view>
#include <vector>

#include "arith/point.hpp"
#include "evaluate/evaluator.hpp"
#include "exact/decomposition.hpp"
#include "tridroot/options.hpp"

namespace tridroot::detail {

/// Whether the method is defined on powers alone, so that a series is converted first.
[[nodiscard]] inline bool needs_powers(Method method) {
  return method == Method::tridiagonal || method == Method::companion || method == Method::arnoldi;
}

/// How the method has the input factored.
[[nodiscard]] FactorPlan factor_plan(Method method);

struct Start {
  std::vector<Point> points;
  std::string_view route;
};

/// First approximations to the roots of a factor that does not vanish at 0; a folded one is a Laurent form.
[[nodiscard]] Start first_approximations(const ReducedFactor& factor, Evaluator& values, Method method,
                                         Context& context);

}  // namespace tridroot::detail
