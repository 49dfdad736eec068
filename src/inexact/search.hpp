// The search for the structure with the fewest distinct roots. It only proposes; nothing in it is trusted.
#pragma once

#include <optional>
#include <span>

#include "inexact/clusters.hpp"
#include "inexact/gauss_newton.hpp"

namespace tridroot::detail {

/// `roots` are those of the target, and `groups` their clusters: no fit has fewer distinct roots than there
/// are groups. Nothing unless a fit has fewer than the target itself.
[[nodiscard]] std::optional<Fitted> fewest_roots(const Target& target, std::span<const Root> roots,
                                                 std::span<const Group> groups, Method method,
                                                 Context& context);

/// The centres, with their multiplicities.
[[nodiscard]] Structure to_structure(std::span<const Root> roots);

}  // namespace tridroot::detail
