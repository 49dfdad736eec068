// Chebyshev series on [-1, 1] in double: from values, back to values, and cut short.
#pragma once

#include <span>
#include <vector>

#include "arith/context.hpp"
#include "arith/wide.hpp"

namespace tridroot::detail {

/// cos(pi j / n), from 1 down to -1, exactly symmetric.
[[nodiscard]] double lobatto_point(std::size_t j, std::size_t n);

/// The x in [low, high] that y in [-1, 1] stands for. The ends are exact.
[[nodiscard]] inline double point_between(double low, double high, double y) {
  return y < 0 ? low + (high / 2 - low / 2) * (1 + y) : high - (high / 2 - low / 2) * (1 - y);
}

/// The series through values at the Lobatto points, by a fast cosine transform.
[[nodiscard]] std::vector<double> to_series(std::span<const double> values);

template <class Number>
struct ValueAndSlope {
  Number value;
  Number slope;
};

/// Clenshaw's recurrence b_k = a_k + 2y b_(k+1) - b_(k+2), and its derivative.
template <class Term, class Number>
[[nodiscard]] ValueAndSlope<Number> clenshaw(const std::vector<Term>& a, Number y) {
  if (a.empty()) return {};
  ValueAndSlope<Number> next{};
  ValueAndSlope<Number> after{};
  const Number twice = 2.0 * y;
  for (std::size_t k = a.size() - 1; k > 0; --k) {
    after = {twice * next.value + (a[k] - after.value),
             twice * next.slope + (2.0 * next.value - after.slope)};
    std::swap(next, after);
  }
  return {y * next.value + (a[0] - after.value), y * next.slope + (next.value - after.slope)};
}

[[nodiscard]] std::vector<double> differentiate(std::span<const double> a);

/// Drops the terms at the end that are at most `noise`, and returns the sum of their sizes.
double chop(std::vector<double>& a, double noise);

/// The roots of a real series whose last term is not zero, by rising real part.
[[nodiscard]] std::vector<Complex> sorted_roots(std::span<const double> a, Context& context);

}  // namespace tridroot::detail
