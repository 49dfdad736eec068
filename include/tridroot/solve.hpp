// Every root, with its exact multiplicity and a proved disc. docs/guarantee.md states the guarantee.
#pragma once

#include "tridroot/chebyshev.hpp"
#include "tridroot/export.hpp"
#include "tridroot/options.hpp"
#include "tridroot/results.hpp"

namespace tridroot {

/// Finds every distinct root of p, with its exact multiplicity and a disc that is proved to hold it. Throws
/// InputError or LimitError rather than return an answer that is not proved.
[[nodiscard]] TRIDROOT_API Solution solve(const AnyPolynomial& p, const Options& options = {});

}  // namespace tridroot
