#include "tridroot/numbers.hpp"

#include <array>
#include <charconv>
#include <cstdlib>
#include <limits>
#include <ostream>

#include "arith/environment.hpp"
#include "arith/joined.hpp"
#include "arith/limits.hpp"

namespace tridroot {
namespace {

/// A decimal is written with up to this many padding zeros; one that needs more gets an exponent.
constexpr std::int64_t most_leading_zeros = 4;
constexpr std::string_view padding = "000000000";
constexpr std::int64_t most_trailing_zeros = padding.size();

/// Writes size times i as 3i/4, since a reader could take 3/4i for 3/(4i).
std::string imaginary_text(const mpq_class& size) {
  return (size.get_num() == 1 ? "" : size.get_num().get_str()) + "i" +
         (size.get_den() == 1 ? "" : "/" + size.get_den().get_str());
}

}  // namespace

std::string GaussianRational::str() const {
  if (im == 0) return re.get_str();
  std::string text = re == 0 ? "" : re.get_str();
  if (im < 0 || re != 0) text += im < 0 ? '-' : '+';
  return text + imaginary_text(abs(im));
}

Decimal::Decimal(const mpz_class& significand, std::int64_t exponent) {
  if (significand == 0) return;
  negative_ = significand < 0;
  if (mpz_size(significand.get_mpz_t()) == 1) {  // The usual 17 digits are written several times as fast so.
    std::array<char, std::numeric_limits<mp_limb_t>::digits10 + 1> text;
    digits_.assign(text.data(),
                   std::to_chars(text.begin(), text.end(), mpz_getlimbn(significand.get_mpz_t(), 0)).ptr);
  } else {
    digits_ = significand.get_str();
    if (negative_) digits_.erase(0, 1);
  }
  point_ = exponent + static_cast<std::int64_t>(digits_.size());
  digits_.resize(digits_.find_last_not_of('0') + 1);
}

std::string Decimal::str() const {
  if (is_zero()) return "0";
  const auto length = static_cast<std::int64_t>(digits_.size());
  const std::string_view sign = negative_ ? "-" : "";
  const std::string_view digits = digits_;
  const auto zeros = [](std::int64_t count) { return padding.substr(0, static_cast<std::size_t>(count)); };
  if (point_ < -most_leading_zeros || point_ > length + most_trailing_zeros) {
    return detail::joined(sign, digits.substr(0, 1), length > 1 ? "." : "", digits.substr(1), "e",
                          std::to_string(point_ - 1));
  }
  if (point_ <= 0) return detail::joined(sign, "0.", zeros(-point_), digits);
  if (point_ >= length) return detail::joined(sign, digits, zeros(point_ - length));
  const auto whole = static_cast<std::size_t>(point_);
  return detail::joined(sign, digits.substr(0, whole), ".", digits.substr(whole));
}

mpq_class Decimal::to_rational() const {
  if (is_zero()) return 0;
  const std::int64_t exponent = point_ - static_cast<std::int64_t>(digits_.size());
  detail::require_exponent(exponent);
  mpq_class value;
  mpz_set_str(value.get_num_mpz_t(), digits_.c_str(), 10);
  mpz_ui_pow_ui(value.get_den_mpz_t(), 10, static_cast<unsigned long>(std::abs(exponent)));
  if (negative_) value = -value;
  if (exponent >= 0) return value.get_num() * value.get_den();
  value.canonicalize();
  return value;
}

double Decimal::to_double() const {
  if (is_zero()) return 0;
  const detail::DefaultEnvironment environment;
  // The text has no decimal point, so that strtod reads it alike in every locale.
  const std::string text = digits_ + "e" + std::to_string(point_ - static_cast<std::int64_t>(digits_.size()));
  const double size = std::strtod(text.c_str(), nullptr);
  return negative_ ? -size : size;
}

Decimal Decimal::operator-() const {
  Decimal result = *this;
  result.negative_ = !negative_ && !is_zero();
  return result;
}

std::strong_ordering Decimal::operator<=>(const Decimal& other) const {
  if (negative_ != other.negative_) return other.negative_ <=> negative_;
  if (is_zero() || other.is_zero()) return other.is_zero() <=> is_zero();
  const std::strong_ordering size =
      point_ != other.point_ ? point_ <=> other.point_ : digits_ <=> other.digits_;
  return negative_ ? 0 <=> size : size;  // NOLINT(modernize-use-nullptr): the literal that <=> takes
}

std::ostream& operator<<(std::ostream& out, const GaussianRational& number) { return out << number.str(); }
std::ostream& operator<<(std::ostream& out, const Decimal& number) { return out << number.str(); }

}  // namespace tridroot
