// The choice of route. It goes by measured properties of the input, and changes only the time taken.
#pragma once

#include <string_view>
#include <vector>

#include "arith/point.hpp"
#include "exact/factors.hpp"
#include "tridroot/solve.hpp"

namespace tridroot::detail {

/// The square-free factors of a primitive p.
[[nodiscard]] std::vector<Factor> factorise(const GaussianPoly& p, Method method, Context& context);

struct Start {
  std::vector<Point> points;
  std::string_view route;
};

/// First approximations to the roots of a factor that does not vanish at 0.
[[nodiscard]] Start first_approximations(const Factor& factor, Method method, Context& context);

}  // namespace tridroot::detail
