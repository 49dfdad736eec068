// The search for the structure with the fewest distinct roots. It only proposes a fit, which is proved later.
#pragma once

#include <optional>
#include <span>

#include "inexact/clusters.hpp"
#include "inexact/gauss_newton.hpp"
#include "tridroot/options.hpp"

namespace tridroot::detail {

/// The fit with the fewest distinct roots that the search finds, or nothing if none has fewer than the
/// target. `roots` are the target's own, and `groups` their clusters; no fit has fewer distinct roots than
/// there are groups.
[[nodiscard]] std::optional<Fitted> fewest_roots(const Target& target, std::span<const Root> roots,
                                                 std::span<const Group> groups, Method method,
                                                 Context& context);

/// The centres of the roots, with their multiplicities.
[[nodiscard]] Structure to_structure(std::span<const Root> roots);

}  // namespace tridroot::detail
