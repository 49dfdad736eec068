// Every root, with its exact multiplicity and a proved disc. docs/guarantee.md states the guarantee.
#pragma once

#include "tridroot/chebyshev.hpp"
#include "tridroot/export.hpp"
#include "tridroot/options.hpp"
#include "tridroot/results.hpp"

namespace tridroot {

/// Returns a proved answer, or throws InputError or LimitError.
[[nodiscard]] TRIDROOT_API Solution solve(const AnyPolynomial& p, const Options& options = {});

}  // namespace tridroot
