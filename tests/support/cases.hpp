// Seeded polynomials with known factors. A seed gives the same case on every platform.
#pragma once

#include <cstdint>
#include <random>

#include "support/oracle.hpp"

namespace tridroot::testing {

class Random {
 public:
  explicit Random(std::uint64_t seed) : engine_(seed) {}

  /// A random integer from low to high, both included.
  long between(long low, long high) {
    return low + static_cast<long>(engine_() % static_cast<std::uint64_t>(high - low + 1));
  }
  /// A random multiple of 2^-53 in [-1, 1).
  double uniform() { return static_cast<double>(between(-(1L << 53), (1L << 53) - 1)) * 0x1p-53; }
  /// A random fraction that is not zero. Its numerators and denominators are at most `size` in magnitude.
  GaussianRational fraction(long size, bool complex);
  /// A random polynomial of exactly that degree, whose coefficients have integer parts in [-size, size].
  Polynomial polynomial(long degree, long size, bool complex);

 private:
  std::mt19937_64 engine_;
};

enum class Kind { multiple_roots, clusters, breakdowns, near_breakdowns, wide_range, on_the_axes };
constexpr int kind_count = 6;

/// Even seeds give real polynomials, and odd ones complex.
Product seeded_case(Kind kind, std::uint64_t seed);

/// A Chebyshev series, and its square-free factors in powers of x. They are built without the library's
/// change of basis, so they can test it.
std::pair<ChebyshevSeries, Product> seeded_series(std::uint64_t seed);

mpq_class power_of_ten(long exponent);

}  // namespace tridroot::testing
