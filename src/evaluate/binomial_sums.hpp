// The inner sums of a rounded model, as a vector kernel.
#pragma once

#include <array>
#include <span>

#include "arith/batch.hpp"

namespace tridroot::detail {

/// Numbers b, each with a whole number e. Only the first `count` are set, so that a short block is cheap.
struct BinomialBlock {
  static constexpr std::size_t capacity = 1024;

  void add(Complex b, double e) {
    re[count] = b.real();
    im[count] = b.imag();
    exponents[count++] = e;
    is_real = is_real && b.imag() == 0;
  }

  std::array<double, capacity> re;
  std::array<double, capacity> im;
  std::array<double, capacity> exponents;
  std::size_t count = 0;
  bool is_real = true;
};

/// Adds to sums[m] the sum of b e (e - 1) ... (e - m + 1) step^m over the block, which it overwrites. `step`
/// is a power of two. Each product is rounded m times, and goes through at most 80 additions before that last
/// one.
void add_binomial_sums(BinomialBlock& block, double step, std::span<Complex> sums);

}  // namespace tridroot::detail
