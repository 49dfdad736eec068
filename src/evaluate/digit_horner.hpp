// Horner's rule in fixed point at several short points at once, for any precision.
//
// Numbers are rows of signed 25-bit digits held in doubles, one point to a lane. Every sum of products
// is an integer below 2^53, so nothing is rounded; the only error is the digits dropped at the low end.
#pragma once

#include <array>
#include <optional>
#include <span>
#include <vector>

#include "algebra/gaussian_poly.hpp"
#include "arith/batch.hpp"
#include "arith/point.hpp"

namespace tridroot::detail {

constexpr slong digit_bits = 25;

/// The digits of an integer, lowest first, each at most 2^24 in size.
using Digits = std::vector<double>;

struct DigitPoly {
  explicit DigitPoly(const GaussianPoly& p);

  std::vector<Digits> re;  ///< constant term first
  std::vector<Digits> im;
  bool real;
};

/// (digits[0] + digits[1] B + digits[2] B^2) B^place with B = 2^25. The last digit may reach 2^27.
struct ShortPoint {
  std::array<Complex, 3> digits;
  slong place = 0;
  slong log_modulus = 0;  ///< see log2_ceiling
};
/// Nothing unless z is non-zero with both parts doubles on one scale.
[[nodiscard]] std::optional<ShortPoint> to_short_point(const Point& z);

struct DigitValues {
  std::array<Wide, batch_size> value;
  slong bits = 0;  ///< the longest number on the way
};

/// p at a batch of points with the same `place`. Each p(z) is within 2^tolerance + 2u |value| of its value.
[[nodiscard]] DigitValues digit_horner(const DigitPoly& p, std::span<const ShortPoint> points,
                                       std::span<const slong> tolerance, Context& context);

}  // namespace tridroot::detail
