// Chebyshev series on [-1, 1] in double: interpolation, evaluation, differentiation, truncation and roots.
#pragma once

#include <span>
#include <vector>

#include "arith/context.hpp"
#include "arith/wide.hpp"

namespace tridroot::detail {

/// The Lobatto point cos(pi j / n), which falls from 1 to -1. It is computed as a sine, so that the points
/// are exactly symmetric about 0.
[[nodiscard]] double lobatto_point(std::size_t j, std::size_t n);

/// Maps y in [-1, 1] linearly to [low, high]. The ends map exactly.
[[nodiscard]] inline double point_between(double low, double high, double y) {
  return y < 0 ? low + (high / 2 - low / 2) * (1 + y) : high - (high / 2 - low / 2) * (1 - y);
}

/// The coefficients of the series that takes values[j] at Lobatto point j, by a fast cosine transform.
[[nodiscard]] std::vector<double> to_series(std::span<const double> values);

template <class Number>
struct ValueAndDerivative {
  Number value;
  Number derivative;
};

/// The sum f of a_k T_k(y), and its derivative, by Clenshaw's recurrence:
///   b_k = a_k + 2y b_(k+1) - b_(k+2),            f = a_0 + y b_1 - b_2,
///   b'_k = 2 b_(k+1) + 2y b'_(k+1) - b'_(k+2),   f' = b_1 + y b'_1 - b'_2.
/// Step k starts with next = (b, b')_(k+1) and after = (b, b')_(k+2).
template <class Term, class Number>
[[nodiscard]] ValueAndDerivative<Number> clenshaw(const std::vector<Term>& a, Number y) {
  if (a.empty()) return {};
  ValueAndDerivative<Number> next{};
  ValueAndDerivative<Number> after{};
  const Number twice = 2.0 * y;
  for (std::size_t k = a.size() - 1; k > 0; --k) {
    after = {twice * next.value + (a[k] - after.value),
             twice * next.derivative + (2.0 * next.value - after.derivative)};
    std::swap(next, after);
  }
  return {y * next.value + (a[0] - after.value), y * next.derivative + (next.value - after.derivative)};
}

/// The coefficients of the derivative, without trailing zeros.
[[nodiscard]] std::vector<double> differentiate(std::span<const double> a);

/// Drops the terms at the end that are at most `noise`, and returns the sum of their sizes.
double chop(std::vector<double>& a, double noise);

/// The roots of a real series whose last term is not zero, by rising real part.
[[nodiscard]] std::vector<Complex> sorted_roots(std::span<const double> a, Context& context);

}  // namespace tridroot::detail
