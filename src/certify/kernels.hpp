// The vector kernels that the proof rests on. docs/guarantee.md derives their error bounds.
#pragma once

#include <span>

#include "arith/batch.hpp"
#include "arith/point.hpp"

namespace tridroot::detail {

/// A coefficient, within 2u^2 in each part apart from underflow, and `size` >= |re| + |im| + 2^-900.
struct HornerTerm {
  DoubleDouble value;
  double size = 0;
};
[[nodiscard]] HornerTerm horner_term(const DoubleDouble& value);

/// If all is finite, p(z) is within error + u |value| of value.
struct HornerValues {
  ComplexLanes value;
  RealLanes error{};
};
/// Horner's rule in double-double at the points `batch.high`, each part zero or within 2^+-200.
/// The highest power comes first.
[[nodiscard]] HornerValues accurate_horner(std::span<const HornerTerm> terms, const Batch& batch);

struct Products {
  ComplexLanes mantissa;
  RealLanes exponent{};
  RealLanes gap{};  ///< the least max-norm of a factor
};
/// The product of z - b over the plain nodes b other than z itself.
[[nodiscard]] Products difference_products(std::span<const DoubleDouble> nodes, const Batch& batch);

/// The sum of weight / max_norm(z - b) over the same nodes.
[[nodiscard]] RealLanes weighted_closeness(std::span<const DoubleDouble> nodes,
                                           std::span<const double> weights, const Batch& batch);

}  // namespace tridroot::detail
