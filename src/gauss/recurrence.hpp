// The matrix T of a classical weight, and the values of its characteristic polynomial f by the recurrence.
//
// Ball arithmetic would lose over a bit in each step. But a rounded value is the exact one for a nearby
// symmetric matrix, whose eigenvalues are near those of T. So the error of a value is stated as a `drift`.
#pragma once

#include <span>
#include <vector>

#include "gauss/classical.hpp"
#include "gauss/three_terms.hpp"

namespace tridroot::detail {

/// The precision, in bits, at which the recurrence runs in double-double if its numbers allow it.
constexpr slong kernel_bits = 104;

struct DriftedValue {
  /// It holds the value of a monic polynomial whose roots are real, and each within `drift` of that of f.
  RealBall value;
  Magnitude drift;
};

class ThreeTermRecurrence {
 public:
  ThreeTermRecurrence(const Classical& weight, slong degree, Context& context);

  /// The eigenvalues of T by QL, in rising order. They are only a start.
  [[nodiscard]] std::vector<Float> starts(Context& context) const;
  /// A value at each point, which is cheapest if the points are short.
  [[nodiscard]] std::vector<DriftedValue> values(std::span<const Float> points, slong precision,
                                                 Context& context) const;
  /// Whether f(y) = 0, by exact arithmetic.
  [[nodiscard]] bool has_root(const mpq_class& y, Context& context) const;

 private:
  /// F_(k+1) = (scale y - shift) F_k - back F_(k-1), where F_k is f_k times the scales so far.
  struct Step {
    Integer scale;
    Integer shift;
    Integer back;
  };

  /// Each sets the values. The first returns false if the kernel cannot take these rows or these points.
  [[nodiscard]] bool by_kernel(std::span<const Float> points, std::span<DriftedValue> out,
                               Context& context) const;
  void by_long_floats(std::span<const Float> points, slong precision, std::span<DriftedValue> out,
                      Context& context) const;

  std::vector<Step> steps_;
  slong unit_ = 0;                // 2^unit >= 4 max zeta_j, which is at least the norm of T
  std::vector<RoundedRow> rows_;  // of T / 2^unit
};

}  // namespace tridroot::detail
