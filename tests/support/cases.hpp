// Seeded polynomials with known factors. A seed gives the same case on every platform.
#pragma once

#include <cstdint>
#include <random>

#include "support/oracle.hpp"

namespace tridroot::testing {

class Random {
 public:
  explicit Random(std::uint64_t seed) : engine_(seed) {}

  /// From low to high, both included.
  long between(long low, long high) {
    return low + static_cast<long>(engine_() % static_cast<std::uint64_t>(high - low + 1));
  }
  /// In [-1, 1), with all 53 bits.
  double uniform() { return static_cast<double>(between(-(1L << 53), (1L << 53) - 1)) * 0x1p-53; }
  /// Not zero, with parts of at most `size`.
  GaussianRational fraction(long size, bool complex);
  /// Of exactly that degree, with integer parts of at most `size`.
  Polynomial polynomial(long degree, long size, bool complex);

 private:
  std::mt19937_64 engine_;
};

enum class Kind { multiple_roots, clusters, breakdowns, near_breakdowns, wide_range, on_the_axes };
constexpr int kind_count = 6;

/// Even seeds give real polynomials, and odd ones complex.
Product seeded_case(Kind kind, std::uint64_t seed);

/// A series, and its factors in powers of x. Neither is found from the other by the library.
std::pair<ChebyshevSeries, Product> seeded_series(std::uint64_t seed);

mpq_class power_of_ten(long exponent);

}  // namespace tridroot::testing
