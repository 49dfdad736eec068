// Proves a Gauss rule, by ball arithmetic on the textbook recurrence of its family.
#pragma once

#include "check/poly.hpp"

namespace tridroot::check {

/// Checks what the printed numbers show by themselves, and that each node that is claimed exactly is one. The
/// parameters must be in range, and `digits` positive. A Fault has the index of its node.
void check_rule_form(const GaussRule& rule, const Watch& watch);

/// Compares the claims about node i with balls that hold it and its weight. Throws Fault at a false claim,
/// and returns false if the balls are too wide to tell. `check_rule_form` must have passed.
[[nodiscard]] bool settles(const GaussRule& rule, std::size_t i, const RealBall& node, const RealBall& weight,
                           slong precision);

/// Proves all the claims. `check_rule_form` must have passed.
void check_rule(const GaussRule& rule, const Watch& watch);

}  // namespace tridroot::check
