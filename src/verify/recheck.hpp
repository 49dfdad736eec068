// Proves an answer with the solver's own certifier, which is far faster than the independent checker on a
// large one. The roots are proved afresh, starting from the stored centres, and compared with the claims.
#pragma once

#include "arith/context.hpp"
#include "tridroot/results.hpp"

namespace tridroot::detail {

/// Stands in for check::check_claims, and throws check::Fault as it does.
void recheck(const Solution& stored, const Control& control, Context& context);

}  // namespace tridroot::detail
