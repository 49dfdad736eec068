// Complex doubles with an exponent of their own, for sizes beyond double's range.
#pragma once

#include <algorithm>
#include <bit>
#include <cmath>
#include <complex>
#include <cstdint>

namespace tridroot::detail {

using Complex = std::complex<double>;

/// u: rounding to nearest changes a double by at most u times itself.
constexpr double unit_roundoff = 0x1p-53;

inline double max_norm(Complex z) { return std::max(std::abs(z.real()), std::abs(z.imag())); }
inline bool is_finite(Complex z) { return std::isfinite(z.real()) && std::isfinite(z.imag()); }

/// The textbook product and reciprocal, without std::complex's slow handling of infinities.
inline Complex times(Complex a, Complex b) {
  return {a.real() * b.real() - a.imag() * b.imag(), a.real() * b.imag() + a.imag() * b.real()};
}
inline Complex reciprocal(Complex z) {
  return std::conj(z) * (1 / (z.real() * z.real() + z.imag() * z.imag()));
}

/// x 2^exponent.
inline double scale(double x, std::int64_t exponent) {
  constexpr std::int64_t bias = 1023;
  if (exponent <= -bias || exponent > bias) {
    return std::ldexp(x, static_cast<int>(std::clamp(exponent, -4 * bias, 4 * bias)));
  }
  return x * std::bit_cast<double>(static_cast<std::uint64_t>(exponent + bias) << 52);
}
inline Complex scale(Complex z, std::int64_t exponent) {
  return {scale(z.real(), exponent), scale(z.imag(), exponent)};
}

/// floor(log2 x), for finite x > 0.
inline std::int64_t binary_exponent(double x) {
  const auto field = static_cast<std::int64_t>(std::bit_cast<std::uint64_t>(x) >> 52);
  return field == 0 ? std::ilogb(x) : field - 1023;
}

/// The number mantissa * 2^exponent, with 1 <= max_norm(mantissa) < 2 unless it is zero or not finite. The
/// relative error of a product is at most 3u, and that of a quotient at most 7u.
class Wide {
 public:
  /// The exponent of zero. It is below every other exponent, yet adding it to itself does not overflow.
  static constexpr std::int64_t zero_exponent = -(std::int64_t{1} << 60);

  Wide() = default;
  explicit Wide(Complex value, std::int64_t exponent = 0) {
    if (!detail::is_finite(value)) {
      mantissa_ = value;
      exponent_ = 0;
    } else if (const double size = max_norm(value); size != 0) {
      const std::int64_t shift = binary_exponent(size);
      mantissa_ = scale(value, -shift);
      exponent_ = exponent + shift;
    }
  }

  /// 2^log2_modulus e^(i angle)
  static Wide polar(double log2_modulus, double angle) {
    const double whole = std::floor(log2_modulus);
    return Wide(std::polar(std::exp2(log2_modulus - whole), angle), static_cast<std::int64_t>(whole));
  }

  [[nodiscard]] Complex mantissa() const { return mantissa_; }
  [[nodiscard]] std::int64_t exponent() const { return exponent_; }
  [[nodiscard]] bool is_zero() const { return exponent_ == zero_exponent; }
  [[nodiscard]] bool is_finite() const { return detail::is_finite(mantissa_); }
  /// log2 of the modulus, which is minus infinity for zero.
  [[nodiscard]] double log2_modulus() const {
    return static_cast<double>(exponent_) + std::log2(std::norm(mantissa_)) / 2;
  }
  [[nodiscard]] Wide modulus() const { return Wide(std::sqrt(std::norm(mantissa_)), exponent_); }
  /// The value divided by 2^unit, as a complex double.
  [[nodiscard]] Complex in_units(std::int64_t unit) const { return scale(mantissa_, exponent_ - unit); }

  friend Wide conj(const Wide& a) { return Wide(std::conj(a.mantissa_), a.exponent_); }
  friend Wide operator-(const Wide& a) { return Wide(-a.mantissa_, a.exponent_); }
  friend Wide operator+(const Wide& a, const Wide& b) {
    constexpr std::int64_t negligible = 128;  // bits: far below the rounding of the larger term
    if (a.exponent_ - b.exponent_ > negligible && b.is_finite()) return a;
    if (b.exponent_ - a.exponent_ > negligible && a.is_finite()) return b;
    return Wide(a.mantissa_ + b.in_units(a.exponent_), a.exponent_);
  }
  friend Wide operator-(const Wide& a, const Wide& b) { return a + -b; }
  friend Wide operator*(const Wide& a, double b) { return Wide(a.mantissa_ * b, a.exponent_); }
  friend Wide operator*(const Wide& a, const Wide& b) {
    return Wide(times(a.mantissa_, b.mantissa_), a.exponent_ + b.exponent_);
  }
  friend Wide operator/(const Wide& a, const Wide& b) {
    return Wide(times(a.mantissa_, reciprocal(b.mantissa_)), a.exponent_ - b.exponent_);
  }
  /// |a| < |b|
  friend bool smaller(const Wide& a, const Wide& b) {
    return std::norm(a.in_units(b.exponent_)) < std::norm(b.mantissa_);
  }

 private:
  Complex mantissa_;
  std::int64_t exponent_ = zero_exponent;
};

}  // namespace tridroot::detail
