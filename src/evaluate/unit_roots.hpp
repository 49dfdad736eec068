// The powers of w = exp(2 pi i / K), each as a product of two numbers that Arb has computed.
#pragma once

#include <cstddef>
#include <vector>

#include "arith/point.hpp"

namespace tridroot::detail {

/// The precision at which Arb computes the constants that are rounded to double-double.
constexpr slong constant_bits = 192;

/// A constant in double-double, within 3u^2 of its modulus. Throws LimitError if the ball is too wide for
/// that.
[[nodiscard]] DoubleDouble round_constant(const acb_struct* z);

class UnitRoots {
 public:
  /// K is a power of two.
  explicit UnitRoots(std::size_t order);

  [[nodiscard]] std::size_t order() const { return order_; }
  /// The product of these two is w^k, for any k modulo 2^64.
  [[nodiscard]] const DoubleDouble& coarse(std::size_t k) const {
    return coarse_[(k & (order_ - 1)) >> fine_bits_];
  }
  [[nodiscard]] const DoubleDouble& fine(std::size_t k) const { return fine_[k & (fine_.size() - 1)]; }

 private:
  std::size_t order_;
  int fine_bits_;
  std::vector<DoubleDouble> coarse_;
  std::vector<DoubleDouble> fine_;
};

}  // namespace tridroot::detail
