// Polynomials with planted multiple roots, and their coefficients rounded.
#pragma once

#include <utility>
#include <vector>

#include "support/cases.hpp"

namespace tridroot::testing {

/// Distinct roots, each with its multiplicity.
using Planted = std::vector<std::pair<GaussianRational, long>>;

Polynomial with_roots(const Planted& roots);
Polynomial rounded_to_double(const Polynomial& p);
Polynomial rounded_to_digits(const Polynomial& p, long digits);

/// The largest relative error of a root; infinite unless the multiplicities are those planted.
double worst_error(const Solution& solution, const Planted& truth);

/// Draws 2 to 12 distinct roots, uniform in the square of half-side 1, with multiplicities from 1 to 20. An
/// odd seed gives a complex polynomial, and an even one gives real roots and conjugate pairs.
Planted random_structure(std::uint64_t seed);

}  // namespace tridroot::testing
