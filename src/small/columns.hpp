// The storage on which the kernels of the short road work: arrays of a fixed size, which live on the stack.
//
// They hold either one polynomial, whose roots fill the lanes of a vector, or as many polynomials of one
// degree as a vector has lanes. Entry k of polynomial l is at k * lanes + l.
#pragma once

#include <array>
#include <cstddef>

#include "arith/batch.hpp"

namespace tridroot::detail {

/// The limit on the degree times the number of polynomials. The columns then take about 30 KiB, and the n-th
/// power of a number below 2^1.5 stays below 2^400.
constexpr std::size_t most_small_roots = 256;

using Column = std::array<double, most_small_roots + most_lanes>;

struct ComplexColumn {
  Column re;
  Column im;

  [[nodiscard]] Complex operator[](std::size_t at) const { return {re[at], im[at]}; }
  void set(std::size_t at, Complex z) {
    re[at] = z.real();
    im[at] = z.imag();
  }
};

/// No column is cleared when it is made, since that would take as long as solving a cubic.
struct alignas(sizeof(double) * most_lanes) Columns {
  /// The coefficients c_k are high + low, with parts below 2. `size` is |re| + |im| of high.
  ComplexColumn high;
  ComplexColumn low;
  Column size;
  /// The approximations b_i. With one polynomial, NaN fills the rest of the last vector.
  ComplexColumn node;
  /// A root is within `radius` of centre_high + centre_low, and within gap / 32 of its node. `gap` is at most
  /// the distance to any other node. This holds only if all the radii of the polynomial are finite.
  ComplexColumn centre_high;
  ComplexColumn centre_low;
  Column radius;
  Column gap;

  std::size_t degree;
  std::size_t lanes;  ///< the number of polynomials: 1, or vector_lanes()
};

}  // namespace tridroot::detail
