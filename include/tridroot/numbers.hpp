// The exact number types that the library takes and returns.
#pragma once

#include <gmpxx.h>

#include <compare>
#include <cstdint>
#include <iosfwd>
#include <string>
#include <string_view>

#include "tridroot/export.hpp"

namespace tridroot {

namespace detail {
struct DecimalAccess;
}  // namespace detail

/// The number re + i im, with both parts in lowest terms.
struct TRIDROOT_API GaussianRational {
  mpq_class re{};
  mpq_class im{};

  /// Writes text that Polynomial::parse reads back, such as `3`, `157/50`, `2i` or `1/2-3i/4`.
  [[nodiscard]] std::string str() const;
  friend bool operator==(const GaussianRational& a, const GaussianRational& b) {
    return a.re == b.re && a.im == b.im;
  }
};

/// The closed interval from low to high.
struct Interval {
  mpq_class low{};
  mpq_class high{};

  /// The upper end of a half-line; negate it for a lower end. It is the fraction 1/0, and is fit only for
  /// Options::interval: GMP can copy and negate it, but must not calculate with it or compare it.
  [[nodiscard]] static mpq_class infinity() { return {mpz_class(1), mpz_class(0)}; }
  [[nodiscard]] static bool is_infinite(const mpq_class& end) { return end.get_den() == 0; }

  friend bool operator==(const Interval& a, const Interval& b) {
    const auto same = [](const mpq_class& x, const mpq_class& y) {
      return x.get_num() == y.get_num() && x.get_den() == y.get_den();
    };
    return same(a.low, b.low) && same(a.high, b.high);
  }
};

/// The points whose distance from the centre is at most the radius.
struct ClosedDisc {
  GaussianRational centre{};
  mpq_class radius{};

  friend bool operator==(const ClosedDisc& a, const ClosedDisc& b) {
    return a.centre == b.centre && a.radius == b.radius;
  }
};

/// A finite decimal of any length and range.
class TRIDROOT_API Decimal {
 public:
  Decimal() = default;
  /// significand * 10^exponent
  Decimal(const mpz_class& significand, std::int64_t exponent);

  [[nodiscard]] bool is_zero() const { return digits_.empty(); }
  [[nodiscard]] bool is_negative() const { return negative_; }
  /// The number of significant digits, from the first non-zero digit to the last.
  [[nodiscard]] long digits() const { return static_cast<long>(digits_.size()); }
  /// Writes every significant digit, as in `-1.25`, `0.001` or `2e-18`.
  [[nodiscard]] std::string str() const;
  /// The exact value. Throws LimitError if the exponent is too large to write out.
  [[nodiscard]] mpq_class to_rational() const;
  /// The nearest double, which is zero or infinite for a value beyond double's range.
  [[nodiscard]] double to_double() const;

  [[nodiscard]] Decimal operator-() const;
  [[nodiscard]] std::strong_ordering operator<=>(const Decimal& other) const;
  [[nodiscard]] bool operator==(const Decimal& other) const = default;

 private:
  friend struct detail::DecimalAccess;

  bool negative_ = false;
  std::string digits_;      // no leading or trailing zero
  std::int64_t point_ = 0;  // the value is 0.digits * 10^point
};

/// Reads a number such as `0.1`, `2/3 - i` or `0x1.8p3` exactly or, with `as_double`, rounded to the nearest
/// double. Throws InputError if the text is not a number.
[[nodiscard]] TRIDROOT_API GaussianRational parse_number(std::string_view text, bool as_double = false);

TRIDROOT_API std::ostream& operator<<(std::ostream& out, const GaussianRational& number);
TRIDROOT_API std::ostream& operator<<(std::ostream& out, const Decimal& number);

}  // namespace tridroot
