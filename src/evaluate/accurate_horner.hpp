// Horner's rule in double-double, at a batch of points. docs/guarantee.md derives its error bound.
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

}  // namespace tridroot::detail
