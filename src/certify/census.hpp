// Finds the roots in a region, and proves that the rest of it is empty, without the other roots.
//
// The region is covered by cells, and each is halved until its model shows that it has no root, or at most
// one.
#pragma once

#include <optional>
#include <vector>

#include "arith/context.hpp"
#include "evaluate/terms.hpp"
#include "tridroot/options.hpp"

namespace tridroot::detail {

/// Each root in the region is in one of the discs, or else f is real and its conjugate is. The discs may hold
/// roots outside the region too.
struct Census {
  std::vector<Disc> discs;
  /// For each disc, a larger one that holds its root, which is simple, and no other.
  std::vector<Disc> rooms;
};

/// How the models are made.
enum class Models {
  rounded,  ///< In double, from the terms that matter. This is for any degree, if little cancels.
  exact,    ///< From all of f, with as many bits as cancel. This is for real roots only.
};

/// Whether the options restrict the roots to a region in which those models can find them.
[[nodiscard]] bool can_take_census(const GaussianPoly& f, const Options& options, Models models);

/// f has no root at 0. There is no result on a doubt: if roots in the region are multiple or very close, if
/// too much cancels, or if finding all the roots would be quicker.
[[nodiscard]] std::optional<Census> take_census(const Terms& f, const Options& options, Models models,
                                                Context& context);

}  // namespace tridroot::detail
