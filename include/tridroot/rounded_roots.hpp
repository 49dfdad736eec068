// Doubles in and doubles out: every root correctly rounded, in the caller's storage.
//
// The values are those of Root::rounded, and they are proved as `solve` proves them. Up to degree 256, most
// polynomials take a short road that allocates nothing; docs/method.md says which do not.
#pragma once

#include <complex>
#include <cstddef>
#include <span>

#include "tridroot/control.hpp"
#include "tridroot/export.hpp"

namespace tridroot {

/// Takes the coefficients with the highest power first. It writes the roots to the front of `out`, and
/// returns that part. Each is repeated by its multiplicity. Their order is that of `solve`, but that 0 comes
/// last.
///
/// Leading zeros are dropped, and a constant, even 0, has no roots. Throws InputError on NaN or infinity, or
/// if `out` overlaps the coefficients or has fewer than descending.size() - 1 places. The short road ends
/// within milliseconds, and does not consult `control`.
TRIDROOT_API std::span<std::complex<double>> rounded_roots(std::span<const double> descending,
                                                           std::span<std::complex<double>> out,
                                                           const Control& control = {});
TRIDROOT_API std::span<std::complex<double>> rounded_roots(std::span<const std::complex<double>> descending,
                                                           std::span<std::complex<double>> out,
                                                           const Control& control = {});

/// Does the same for many polynomials, on the lanes of vectors and on threads. `rows` has degree + 1
/// coefficients for each, one row after another, and `out` has exactly `degree` places for each. A row with
/// leading zeros has fewer roots, and both parts of its other places are NaN.
///
/// Throws InputError, and writes nothing, if the sizes disagree, the spans overlap, or a row is not finite.
/// The message names the first such row, counting from 0.
TRIDROOT_API void rounded_roots_many(std::span<const double> rows, std::size_t degree,
                                     std::span<std::complex<double>> out, const Control& control = {});
TRIDROOT_API void rounded_roots_many(std::span<const std::complex<double>> rows, std::size_t degree,
                                     std::span<std::complex<double>> out, const Control& control = {});

}  // namespace tridroot
