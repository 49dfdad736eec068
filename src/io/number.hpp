// The one place that reads numbers. They are exact as written.
#pragma once

#include <string_view>

#include "io/text.hpp"
#include "owners/owners.hpp"

namespace tridroot::detail {

/// The length of the unsigned number at the start of `text`, or 0: digits with an optional point, and an
/// optional exponent after e, E, d, D, @ or *^; or a hexadecimal float as C writes it.
[[nodiscard]] std::size_t number_length(std::string_view text);

/// Whether the text is one such number, with or without a sign.
[[nodiscard]] bool is_signed_number(std::string_view text);

/// Reads the numbers of one input, and refuses it once together they pass the size limits.
class NumberReader {
 public:
  explicit NumberReader(bool as_doubles = false) : as_doubles_(as_doubles) {}

  /// `literal` is all of what `number_length` measured.
  [[nodiscard]] Rational read(std::string_view literal);
  /// The same after an optional sign; false if `text` is anything else.
  [[nodiscard]] bool read_signed(std::string_view text, Rational& value);

  /// Rounds to the nearest double, if numbers are read as doubles. Throws InputError on overflow.
  void hold(Rational& value) const;

 private:
  bool as_doubles_;
  double total_bits_ = 0;
};

/// Whether the word is one of the spellings of NaN or infinity.
[[nodiscard]] bool is_non_finite(std::string_view word);

}  // namespace tridroot::detail
