// Common divisors over Q(theta)[x, t_1, ..., t_k], from their images modulo primes. The method is that of
// Encarnacion, "Computing GCDs of polynomials over algebraic number fields".
//
// Let m be the minimal polynomial of theta. Take a prime p that divides no denominator, and modulo which m
// keeps its degree and is square-free. For each factor m_j of m modulo p, the GCD over the field F_p[theta] /
// m_j is a multiple of the image of the true GCD, and for all but a few primes it is that image.
#pragma once

#include <array>
#include <functional>
#include <map>

#include "owners/owners.hpp"

namespace tridroot::detail {

constexpr std::size_t most_gcd_variables = 12;
/// The power of x, and then that of each t_j.
using Monomial = std::array<ulong, most_gcd_variables>;
/// The terms that are not zero, the highest first. Each coefficient is a polynomial in theta.
using SparsePoly = std::map<Monomial, FractionPoly, std::greater<>>;

/// Offers monic candidates for gcd(a, b) until one is accepted. No common divisor has a higher leading term
/// than a candidate, so one that divides both is the GCD. `poll` is called for each prime, and ends the
/// search by throwing.
void propose_gcds(const SparsePoly& a, const SparsePoly& b, const FractionPoly& minimal, slong variables,
                  const std::function<void()>& poll, const std::function<bool(const SparsePoly&)>& accept);

}  // namespace tridroot::detail
