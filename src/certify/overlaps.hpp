// Which of many small discs may meet, by a sweep over the squares about them.
#pragma once

#include <functional>
#include <span>

#include "arith/context.hpp"
#include "arith/point.hpp"

namespace tridroot::detail {

using OverlapVisitor = std::function<void(std::size_t, std::size_t)>;

/// Whether the squares about the discs meet, when their sides are rounded slightly outwards.
[[nodiscard]] bool squares_meet(const Disc& a, const Disc& b);

/// Calls visit(i, j) once for each pair of discs whose squares meet. For n discs and m such pairs, this takes
/// O((n + m) log n) steps. All visits are made by the calling thread.
void for_each_overlap(std::span<const Disc> discs, Context& context, const OverlapVisitor& visit);

/// The same for disc(0), ..., disc(count - 1), which need not be stored. Several threads may call `disc`.
void for_each_overlap(std::size_t count, const std::function<Disc(std::size_t)>& disc, Context& context,
                      const OverlapVisitor& visit);

}  // namespace tridroot::detail
