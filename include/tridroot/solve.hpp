// Every root, with its exact multiplicity and a proved disc. docs/guarantee.md states the guarantee.
#pragma once

#include "tridroot/chebyshev.hpp"
#include "tridroot/export.hpp"
#include "tridroot/options.hpp"
#include "tridroot/problem.hpp"
#include "tridroot/results.hpp"

namespace tridroot {

/// Finds every distinct root of p, with its exact multiplicity and a disc that is proved to hold it. Throws
/// InputError or LimitError rather than return an answer that is not proved.
[[nodiscard]] TRIDROOT_API Solution solve(const AnyPolynomial& p, const Options& options = {});

/// Solves the numerator, and the denominator if there is one, each with these options and that guarantee.
[[nodiscard]] TRIDROOT_API Answer solve_problem(const Problem& problem, const Options& options = {});
/// Does the same, and fills in Answer::fractions to `options.digits`.
[[nodiscard]] TRIDROOT_API Answer partial_fractions(const Problem& problem, const Options& options = {});

/// The exact number of roots of p that `options.real`, `options.interval` and `options.within` select.
/// Without those it needs no roots, only the square-free factors. It also uses `options.method` and
/// `options.control`.
[[nodiscard]] TRIDROOT_API RootCount count_roots(const AnyPolynomial& p, const Options& options = {});
/// The same for the numerator of a problem, which is in lowest terms. Poles are not counted.
[[nodiscard]] TRIDROOT_API RootCount count_roots(const Problem& problem, const Options& options = {});

}  // namespace tridroot
