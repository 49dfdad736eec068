// Proves the two claims of an answer with a tolerance: its backward error, and its clusters. docs/inexact.md
// defines both, and the weights w_k by which a change in coefficient k is measured.
#pragma once

#include "check/root.hpp"

namespace tridroot::check {

/// Throws Fault unless both claims hold for the input p. They are about the polynomial q that has the leading
/// coefficient `fit.leading` and the given roots, with their multiplicities.
void check_fit(const Polynomial& p, const Fit& fit, std::span<const ProvedRoot> roots, const Watch& watch);

}  // namespace tridroot::check
