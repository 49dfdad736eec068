// Whether a constant such as log(2) exists, and how it is to be computed.
#pragma once

#include "symbolic/symbolic.hpp"

namespace tridroot::detail {

/// Returns the tree to use for the constant: an exact one if it is plainly rational, as sqrt(4) and sin(pi)
/// are, or else one that balls approach as the precision grows. Throws InputError if it has no value,
/// Undecided if that cannot be told, and LimitError if it is too large or too small.
[[nodiscard]] SymbolicPtr examine_constant(const SymbolicPtr& constant, Context& context);

}  // namespace tridroot::detail
