// The non-zero terms of a polynomial, and which of them matter at a given modulus.
//
// With s = log2 |z|, the *height* of a term is exponent + power s. The term itself is between 1/2 and
// sqrt(2) times 2^height in size. The upper hull of the points (power, exponent) bounds all the heights.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "algebra/gaussian_poly.hpp"
#include "arith/point.hpp"

namespace tridroot::detail {

/// mantissa 2^exponent z^power. The larger part of the mantissa is from 1/2 to 1, and each part is within
/// 2u^2 of the truth, apart from underflow.
struct NonZeroTerm {
  DoubleDouble mantissa;
  std::int32_t power = 0;
  std::int32_t exponent = 0;

  [[nodiscard]] double height(double s) const { return exponent + power * s; }
};

/// Consecutive terms, by rising power. It is never empty.
using Window = std::span<const NonZeroTerm>;

/// The number of powers from the first term to the last, both included.
[[nodiscard]] inline slong extent(Window window) { return window.back().power - window.front().power + 1; }
/// The power about which they lie. No term is more than half the extent from it.
[[nodiscard]] inline slong middle_power(Window window) { return window.front().power + extent(window) / 2; }

class Terms {
 public:
  /// Up to this |s|, a height is rounded by less than 2^-8.
  static constexpr double most_log2_modulus = 0x1p20;

  /// f must not be zero, and must outlive this.
  explicit Terms(const GaussianPoly& f);

  [[nodiscard]] const GaussianPoly& exact() const { return f_; }

  /// The greatest height at s.
  [[nodiscard]] double top(double s) const { return peak(s)->height(s); }

  /// A power in the midst of the highest terms at s. It is between the ends of any window for s.
  [[nodiscard]] slong central_power(double s) const;

  /// The terms that matter for s from `low` to `high`. At each such s, the sizes of all the others add up to
  /// less than 2^(top(s) - bits).
  [[nodiscard]] Window window(double low, double high, slong bits) const;

  /// Every root has a modulus below 2 to this power. There must be two terms or more.
  [[nodiscard]] slong root_bound() const;

 private:
  using Corner = std::vector<NonZeroTerm>::const_iterator;

  /// The corner of the hull that is highest at s.
  [[nodiscard]] Corner peak(double s) const;
  /// The terms from where the hull rises to `drop` below the top at `low`, to where it falls so far at
  /// `high`.
  [[nodiscard]] Window above(double low, double high, double drop) const;

  const GaussianPoly& f_;
  std::vector<NonZeroTerm> terms_;
  std::vector<NonZeroTerm> hull_;
};

}  // namespace tridroot::detail
