// An independent check of an answer: true roots from Arb's own solver, and the guarantee in exact arithmetic.
#pragma once

#include <string>
#include <vector>

#include "tridroot/tridroot.hpp"

namespace tridroot::testing {

/// A polynomial as a product. The factors are meant to be square-free and coprime.
using Product = std::vector<SquareFreeFactor>;

Polynomial multiply_out(const Product& product);

/// Whether the factors are square-free and coprime, by FLINT's GCD modulo a prime.
bool has_distinct_roots(const Product& product);

/// Checks the points of the guarantee that need no search for roots. Returns the first fault, or "".
std::string fault_in_form(const Solution& solution);

/// Runs `fault_in_form`, and then compares the discs with the roots that Arb finds for each factor.
std::string fault(const Solution& solution, const Product& product);

/// The square of the modulus.
inline mpq_class norm(const GaussianRational& z) { return z.re * z.re + z.im * z.im; }

/// Parses an exact number, such as `1/2-3i` or `0.25`.
GaussianRational number(const std::string& text);

}  // namespace tridroot::testing
