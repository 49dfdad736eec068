// The eigenvalues of an exact matrix, with their Jordan blocks.
#pragma once

#include "tridroot/control.hpp"
#include "tridroot/export.hpp"
#include "tridroot/options.hpp"
#include "tridroot/results.hpp"
#include "tridroot/square_matrix.hpp"

namespace tridroot {

/// Finds every distinct eigenvalue, with the guarantee of `solve`, and the exact sizes of its Jordan blocks.
/// Options::local has no effect, since it takes all the eigenvalues to tell whether `a` is diagonalisable.
[[nodiscard]] TRIDROOT_API Spectrum eig(const SquareMatrix& a, const Options& options = {});

/// det(x I - a), exactly.
[[nodiscard]] TRIDROOT_API Polynomial characteristic_polynomial(const SquareMatrix& a,
                                                                const Control& control = {});

}  // namespace tridroot
