// The fast Fourier transform that fills the table of a ring. It is inside the proof, so it is our own, with
// an error bound that docs/guarantee.md derives.
#pragma once

#include "arith/context.hpp"
#include "evaluate/lane_array.hpp"
#include "evaluate/unit_roots.hpp"

namespace tridroot::detail {

class Fourier {
 public:
  /// The order K is a power of two, from 2^7 to 2^24.
  Fourier(std::size_t order, Words words);

  [[nodiscard]] const UnitRoots& roots() const { return roots_; }

  /// For N <= K / 2 numbers d_j, the K sums G_k of d_j w^((j - h) k), where h = floor(N / 2). In
  /// double-double, each is within 58 * 2^-100 times the sum of the |d_j|, apart from underflow.
  [[nodiscard]] LaneArray transform(const LaneArray& d, Context& context) const;

 private:
  UnitRoots roots_;
  LaneArray twiddles_;  // at m + j, for j < m < K / 8 and m a power of two, exp(pi i j / m)
};

}  // namespace tridroot::detail
