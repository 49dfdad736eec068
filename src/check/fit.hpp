// The two claims of an answer with a tolerance: its backward error, and its clusters. docs/inexact.md
// defines them, and the weights w_k.
#pragma once

#include "check/root.hpp"

namespace tridroot::check {

/// The polynomial q that the answer names has one root in each of the discs, with its multiplicity.
void check_fit(const Polynomial& p, const Fit& fit, std::span<const ProvedRoot> roots, const Watch& watch);

}  // namespace tridroot::check
