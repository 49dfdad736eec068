// The characteristic polynomial of a matrix modulo a prime, by Hessenberg's form of Krylov's method.
//
// It takes n products with the matrix and at most n^3 / 2 further multiplications, and only O(n^2) for a
// tridiagonal matrix. FLINT's routine takes no notice of zeros, and cannot be interrupted.
#pragma once

#include <cstdint>
#include <vector>

#include "arith/context.hpp"
#include "owners/owners.hpp"

namespace tridroot::detail {

/// A prime must be below 2^krylov_prime_bits, so that a whole row of products adds up within 128 bits.
constexpr int krylov_prime_bits = 58;

/// The entries of a row that may be non-zero.
struct ResidueRow {
  std::vector<std::uint32_t> columns;
  std::vector<ulong> values;
};

/// The coefficients of det(x I - a), constant term first. No prime is unlucky.
[[nodiscard]] std::vector<ulong> characteristic_residues(const std::vector<ResidueRow>& a, ulong prime,
                                                         Context& context);

}  // namespace tridroot::detail
