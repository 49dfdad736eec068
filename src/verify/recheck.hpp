// Proves an answer with the solver's own certifier, which is far faster than the independent checker on a
// large one. The roots are proved afresh, starting from the stored centres, and compared with the claims.
#pragma once

#include "answer/problem.hpp"
#include "arith/context.hpp"

namespace tridroot::detail {

/// Proves the same claims as check::check_claims, and likewise throws check::Fault at one that fails.
void recheck(const Side& side, const Solution& stored, const Control& control, Context& context);

}  // namespace tridroot::detail
