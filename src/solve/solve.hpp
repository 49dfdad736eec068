// The solve of one side of a problem, on which the public functions are built.
#pragma once

#include "answer/problem.hpp"
#include "certify/proof.hpp"
#include "tridroot/solve.hpp"

namespace tridroot::detail {

/// The proof for that side, factored as the method wants it.
[[nodiscard]] Proof proof_of(const Side& side, const Options& options, Context& context);

/// The two roads, for options that have been checked. The short one gives nothing if the problem is not for
/// it, or on a doubt.
[[nodiscard]] std::optional<Solution> solve_on_short_road(const Side& side, const Options& options,
                                                          Context& context);
[[nodiscard]] Solution solve_on_general_road(const Side& side, const Options& options, Context& context);

[[nodiscard]] Solution solve_side(const Side& side, const Options& options);

}  // namespace tridroot::detail
