// Horner's rule in double-double, at a batch of points. docs/guarantee.md derives its error bound.
#pragma once

#include <span>

#include "arith/batch.hpp"
#include "arith/point.hpp"

namespace tridroot::detail {

/// This is added to the size of each coefficient. 64 u^2 times it covers every underflow of one step.
constexpr double underflow_floor = 0x1p-900;

/// A coefficient. Each part of `value` is within 2u^2 of the truth, apart from underflow. `size` is |re| +
/// |im| + 2^-900, up to a rounding that the slack of the bound covers.
struct HornerTerm {
  DoubleDouble value;
  double size = 0;
};
[[nodiscard]] HornerTerm horner_term(const DoubleDouble& value);

/// In each lane whose value and error are finite, |p(z) - value| <= error + u |value|.
struct HornerValues {
  ComplexLanes value;
  RealLanes error{};
};
/// Evaluates p at the points `batch.high`, whose parts are zero or between 2^-200 and 2^200. The term of the
/// highest power comes first.
[[nodiscard]] HornerValues accurate_horner(std::span<const HornerTerm> terms, const Batch& batch);

}  // namespace tridroot::detail
