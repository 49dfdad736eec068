// Euclid's algorithm on p and p', which is Lanczos's on the companion matrix, with look-ahead.
//
// Remainders are kept primitive, so no coefficient carries a denominator of its own.
#pragma once

#include <optional>
#include <vector>

#include "algebra/gaussian_poly.hpp"
#include "arith/context.hpp"

namespace tridroot::detail {

/// p_(k-1) = q p_k - beta p_(k+1), all monic. A q of degree above 1 is a look-ahead block.
struct EuclidStep {
  std::vector<GaussianRational> quotient;  ///< q below its leading 1, constant term first
  GaussianRational beta;                   ///< zero in the last step
};

struct EuclidRun {
  std::vector<EuclidStep> steps;
  GaussianPoly gcd;                      ///< gcd(p, p'), primitive
  std::vector<GaussianPoly> remainders;  ///< p_0, ..., p_m, primitive, if they were asked for
};

/// p must be primitive, of degree at least 1.
[[nodiscard]] EuclidRun euclid(const GaussianPoly& p, bool keep_remainders, Context& context);

/// What a run may cost before it gives up.
struct EuclidBudget {
  slong entry_bits = 0;
  slong block_size = 0;
};
[[nodiscard]] std::optional<EuclidRun> euclid_within(const GaussianPoly& p, EuclidBudget budget,
                                                     Context& context);

/// The entries of an upper Hessenberg matrix whose subdiagonal is all ones: those on and above the
/// diagonal that may be non-zero. Both T and the transposed companion matrix have this shape.
template <class Number>
struct UnitHessenberg {
  struct Entry {
    std::size_t row = 0;
    std::size_t column = 0;
    Number value;
  };
  std::size_t order = 0;
  std::vector<Entry> entries;
};
using ExactHessenberg = UnitHessenberg<GaussianRational>;

/// T. A block's first row holds -q, and beta in the last column of the next block.
[[nodiscard]] ExactHessenberg recurrence_matrix(const std::vector<EuclidStep>& steps);
/// The transposed companion matrix: the single block of q = p.
[[nodiscard]] ExactHessenberg companion_transpose(const GaussianPoly& p);
[[nodiscard]] std::vector<std::vector<GaussianRational>> to_rows(const ExactHessenberg& matrix);

}  // namespace tridroot::detail
