// The one place that reads numbers. They are exact as written.
#pragma once

#include <optional>
#include <string_view>

#include "owners/owners.hpp"
#include "text/text.hpp"
#include "tridroot/numbers.hpp"

namespace tridroot::detail {

/// The length of the unsigned number at the start of `text`, or 0: digits with an optional point, and an
/// optional exponent after e, E, d, D, @ or *^; or a hexadecimal float as C writes it. Underscores may group
/// the digits.
[[nodiscard]] std::size_t number_length(std::string_view text);

/// Whether the text is one such number, with or without a sign.
[[nodiscard]] bool is_signed_number(std::string_view text);

/// Reads the numbers of one input, and refuses it once together they pass the size limits.
class NumberReader {
 public:
  explicit NumberReader(bool as_doubles = false) : as_doubles_(as_doubles) {}

  /// The value of an unsigned number, which must be exactly what `number_length` measured.
  [[nodiscard]] Rational read(std::string_view literal);
  /// Reads a number that may have a sign. Returns false if `text` is anything else.
  [[nodiscard]] bool read_signed(std::string_view text, Rational& value);
  /// Reads a signed number in base 10 without the cost of making it a fraction. There is no result for any
  /// other text, or if numbers are read as doubles.
  [[nodiscard]] std::optional<Decimal> read_decimal(std::string_view text);

  /// Rounds to the nearest double, if numbers are read as doubles. Throws InputError on overflow.
  void hold(Rational& value);

  /// Whether rounding to double has changed any number.
  [[nodiscard]] bool has_rounded() const { return has_rounded_; }
  /// The largest count of significant digits in the numbers read so far, whole numbers aside.
  [[nodiscard]] long longest_fraction() const { return longest_fraction_; }

 private:
  /// Adds the size of a number to the total, and throws LimitError if either is too large.
  void count(std::string_view digits, bool hexadecimal, double exponent);
  /// 10^places, from the last such power if that is near, as it is in a list of slowly changing sizes.
  const Integer& ten_to(ulong places);

  bool as_doubles_;
  bool has_rounded_ = false;
  long longest_fraction_ = 0;
  double total_bits_ = 0;
  ulong places_ = 0;
  Integer power_ = integer(1);  // 10^places_
};

/// Whether the word is one of the spellings of NaN or infinity.
[[nodiscard]] bool is_non_finite(std::string_view word);

}  // namespace tridroot::detail
