// What is proved of an answer that names a nearby polynomial. Its maker and its checker share this.
#pragma once

#include <span>

#include "certify/boundaries.hpp"
#include "inexact/clusters.hpp"

namespace tridroot::detail {

/// At least the distance from p to `leading` times the product over the centres of `roots`.
[[nodiscard]] Magnitude distance_to_centres(const Distance& p, const GaussianRational& leading,
                                            std::span<const Root> roots, const mpq_class& tolerance,
                                            Context& context);

/// Whatever is within the tolerance of p is within this of the nearby polynomial.
[[nodiscard]] Magnitude reach_of(const Fit& fit);

/// Roots that are exactly their centres.
[[nodiscard]] std::vector<IsolatedRoot> centres_as_roots(std::span<const Root> roots);

/// Throws InputError unless 0 < tolerance <= 1/2.
void check_tolerance(const mpq_class& tolerance);

}  // namespace tridroot::detail
