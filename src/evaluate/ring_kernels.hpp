// The vector kernels of a ring. Each works in the arithmetic of its LaneArray. ring.cpp turns their sums into
// jets with error bounds.
#pragma once

#include <array>
#include <span>

#include "evaluate/lane_array.hpp"
#include "evaluate/terms.hpp"
#include "evaluate/unit_roots.hpp"

namespace tridroot::detail {

/// Multiplies number first + k of `values` by the real power series at x[k]. `first` and the length of x are
/// multiples of `most_lanes`. The series starts with its highest power, as do those below.
void multiply_by_series(std::span<const DoubleDouble> series, std::span<const double> x, std::size_t first,
                        LaneArray& values);

/// One point for each lane. Those that are not needed must still be valid.
using LanePoints = std::array<DoubleDouble, most_lanes>;

/// For a polynomial P(q), the sum of c_i q^i, in each lane.
struct PowerSums {
  ComplexLanes value;  ///< P(q)
  ComplexLanes slope;  ///< the sum of i c_i q^i, from high words alone
  RealLanes size{};    ///< the sum of (|Re c_i| + |Im c_i|) |q|^i, likewise
};

/// q is the point times `shrink`. c_i is coefficients[k] if i is the power of term k less that of the first
/// term, and is otherwise 0. The cost follows the number of terms.
[[nodiscard]] PowerSums sum_terms(Window terms, const LaneArray& coefficients, const DoubleDouble& shrink,
                                  const LanePoints& points);

/// What `sum_table` needs of a ring.
struct TableView {
  const LaneArray& table;
  const UnitRoots& roots;
  std::span<const DoubleDouble> binomials;  ///< a power series
  std::span<const DoubleDouble> weights;    ///< 2m + 1 real numbers
};

/// With k the `nearest` of the lane, q is the binomial series at (point shrink / w^k - 1), and c_i is
/// weights[i] times entry k - m + i of the table.
[[nodiscard]] PowerSums sum_table(const TableView& view, const DoubleDouble& shrink, const LanePoints& points,
                                  const std::array<std::size_t, most_lanes>& nearest);

/// The limit on the length of `weights`.
constexpr std::size_t most_weights = 67;

}  // namespace tridroot::detail
