// Which of many small discs may meet, by a sweep over the squares about them.
#pragma once

#include <functional>
#include <span>

#include "arith/context.hpp"
#include "arith/point.hpp"

namespace tridroot::detail {

/// Calls visit(i, j) once for each pair of discs that meet, and for some that nearly do.
void for_each_overlap(std::span<const Disc> discs, Context& context,
                      const std::function<void(std::size_t, std::size_t)>& visit);

}  // namespace tridroot::detail
