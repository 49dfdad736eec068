// The solve of one side of a problem, on which the public functions are built.
#pragma once

#include <functional>

#include "answer/problem.hpp"
#include "solve/search.hpp"
#include "tridroot/solve.hpp"

namespace tridroot::detail {

/// Calls `work` with a search of that side, factored as the method wants it. At a high degree, disjoint discs
/// show far sooner than a GCD that the roots are simple. So the side is first left unsplit, and only after a
/// Doubt is `work` called again, with the true factors.
void with_search(const Side& side, const Options& options, const KnownStarts& known, Context& context,
                 const std::function<void(Search&)>& work);

/// The ways to an answer, in the order in which they are tried, for options that have been checked. The first
/// two give nothing if the problem is not for them, or on a doubt. The last finds all roots, on the long road
/// where it can.
[[nodiscard]] std::optional<Solution> solve_on_short_road(const Side& side, const Options& options,
                                                          Context& context);
[[nodiscard]] std::optional<Solution> solve_in_region(const Side& side, const Options& options,
                                                      Context& context);
[[nodiscard]] Solution solve_on_general_road(const Side& side, const Options& options, Context& context);

[[nodiscard]] Solution solve_side(const Side& side, const Options& options);

}  // namespace tridroot::detail
