#include "text/number.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <charconv>
#include <cmath>
#include <limits>
#include <numbers>
#include <utility>

#include "arith/gaussian.hpp"
#include "arith/limits.hpp"
#include "arith/rounding.hpp"
#include "tridroot/errors.hpp"

namespace tridroot::detail {
namespace {

struct Literal {
  std::string_view whole;
  std::string_view fraction;
  std::string_view exponent;  ///< including its sign
  bool hexadecimal = false;
  std::size_t length = 0;
  bool grouped = false;  ///< whether the digits have underscores among them
};

/// It looks the character up, since a branch between digits and letters cannot be predicted.
bool is_hex_digit(char c) {
  static constexpr auto table = [] {
    std::array<bool, 256> is_hex{};
    for (const char digit : std::string_view("0123456789abcdefABCDEF"))
      is_hex[static_cast<unsigned char>(digit)] = true;
    return is_hex;
  }();
  return table[static_cast<unsigned char>(c)];
}

template <class Predicate>
std::string_view run_of(std::string_view text, std::size_t& at, Predicate belongs) {
  const std::size_t start = at;
  while (at < text.size() && belongs(text[at])) ++at;
  return text.substr(start, at - start);
}

std::string_view run_of_digits(std::string_view text, std::size_t& at) {
  const std::size_t start = std::exchange(at, skip_digits(text, at));
  return text.substr(start, at - start);
}

/// Adds to the literal the exponent that starts at `at`, just after its marker, if there is one.
void scan_exponent(std::string_view text, std::size_t at, Literal& literal) {
  const std::size_t start = at;
  if (at < text.size() && (text[at] == '+' || text[at] == '-')) ++at;
  if (run_of_digits(text, at).empty()) return;
  literal.exponent = text.substr(start, at - start);
  literal.length = at;
}

/// Adds to the run of digits that ends at `at` the groups that follow it after underscores, unless they are
/// too irregular to be groups. A whole part must end with three digits, which rules out dates and Fortran's
/// kinds. A fraction may end with fewer, unless its only group could be such a kind.
void scan_groups(std::string_view text, std::size_t& at, std::string_view& run, Literal& literal) {
  const std::size_t start = at;
  std::size_t end = at;
  std::string_view last;
  while (end + 1 < text.size() && text[end] == '_' && is_digit(text[end + 1]))
    last = run_of_digits(text, ++end);
  const bool is_kind =
      !literal.grouped && end == start + 1 + last.size() && is_among(last, {"1", "2", "4", "8", "10", "16"});
  if (run.empty() || last.empty() || (&run == &literal.whole ? last.size() < 3 : is_kind)) return;
  run = text.substr(start - run.size(), run.size() + end - start);
  at = end;
  literal.grouped = true;
}

Literal scan(std::string_view text, bool hexadecimal) {
  Literal literal{{}, {}, {}, hexadecimal, 0};
  std::size_t at = hexadecimal ? 2 : 0;
  const auto digits = [&] { return hexadecimal ? run_of(text, at, is_hex_digit) : run_of_digits(text, at); };
  literal.whole = digits();
  if (at < text.size() && text[at] == '_' && !hexadecimal) scan_groups(text, at, literal.whole, literal);
  if (at < text.size() && text[at] == '.') {
    ++at;
    literal.fraction = digits();
    if (at < text.size() && text[at] == '_' && !hexadecimal) scan_groups(text, at, literal.fraction, literal);
  }
  if (literal.whole.empty() && literal.fraction.empty()) return {};
  // Mathematica's mark of precision, as in 1.5`20, is skipped.
  if (!hexadecimal && text.substr(at).starts_with('`'))
    run_of(text, at, [](char c) { return c == '`' || c == '.' || is_digit(c); });
  literal.length = at;
  // PARI puts a space before its E. With this many digits, E is not a variable.
  constexpr std::size_t pari_digits = 9;
  const bool spaced = literal.fraction.size() >= pari_digits && text.substr(at).starts_with(" E");
  if (at < text.size() && std::string_view(hexadecimal ? "pP" : "eEdD@").find(text[at]) != npos) {
    scan_exponent(text, at + 1, literal);
  } else if (!hexadecimal && (spaced || (at + 1 < text.size() && text[at] == '*' && text[at + 1] == '^'))) {
    scan_exponent(text, at + 2, literal);
  }
  return literal;
}

Literal scan(std::string_view text) {
  // 0x starts a hexadecimal number only if that has its p exponent; otherwise it is zero times x.
  if (text.size() > 1 && text[0] == '0' && (text[1] == 'x' || text[1] == 'X')) {
    if (const Literal literal = scan(text, true); !literal.exponent.empty()) return literal;
  }
  return scan(text, false);
}

/// The value of an exponent. It stops growing far above every limit, so it cannot overflow.
double exponent_value(std::string_view text) {
  double value = 0;
  for (const char c : text) {
    if (is_digit(c)) value = std::min(10 * value + (c - '0'), 1e18);
  }
  return text.starts_with('-') ? -value : value;
}

/// The digits of a number, without its point and its leading zeros.
std::string significant_digits(const Literal& parts) {
  std::string digits(parts.whole);
  digits.append(parts.fraction);
  if (parts.grouped) std::erase(digits, '_');
  digits.erase(0, digits.find_first_not_of('0'));
  return digits;
}

/// The power of 10, or of 2 for a hexadecimal number, by which the significant digits are multiplied.
double exponent_of(const Literal& parts) {
  const auto places =
      std::ssize(parts.fraction) - (parts.grouped ? std::ranges::count(parts.fraction, '_') : 0);
  return exponent_value(parts.exponent) - static_cast<double>(places) * (parts.hexadecimal ? 4 : 1);
}

/// Ten to this power fits in a word.
constexpr int word_digits = std::numeric_limits<ulong>::digits10;

/// Sets `value` to digits / 10^places, which are not zero and fit in words. Only twos and fives can cancel,
/// so it needs no GCD.
void set_short_decimal(Rational& value, std::string_view digits, int places) {
  ulong top = 0;
  std::from_chars(digits.data(), digits.data() + digits.size(), top);
  const int twos = std::min(std::countr_zero(top), places);
  int fives_left = places;
  for (; fives_left > 0 && top % 5 == 0; --fives_left) top /= 5;
  fmpz_set_ui(fmpq_numref(value), top >> twos);
  fmpz_set_ui(fmpq_denref(value), n_pow(5, static_cast<ulong>(fives_left)) << (places - twos));
}

}  // namespace

std::size_t number_length(std::string_view text) { return scan(text).length; }

bool is_signed_number(std::string_view text) {
  if (text.starts_with('-') || text.starts_with('+')) text.remove_prefix(1);
  return !text.empty() && number_length(text) == text.size();
}

void NumberReader::count(std::string_view digits, bool hexadecimal, double exponent) {
  const double bits_per_digit = hexadecimal ? 4 : std::numbers::ln10 / std::numbers::ln2;
  const double bits = static_cast<double>(digits.size()) * bits_per_digit +
                      std::abs(exponent) * (hexadecimal ? 1 : bits_per_digit);
  require_size(bits, total_bits_ += bits);
}

const Integer& NumberReader::ten_to(ulong places) {
  // A step costs about as much as a fresh power once it is this share of the exponent.
  constexpr ulong step_share = 16;
  const ulong step = std::max(places, places_) - std::min(places, places_);
  Integer factor = integer(10);
  if (step * step_share >= places) {
    fmpz_pow_ui(power_, factor, places);
  } else {
    fmpz_pow_ui(factor, factor, step);
    places > places_ ? fmpz_mul(power_, power_, factor) : fmpz_divexact(power_, power_, factor);
  }
  places_ = places;
  return power_;
}

Rational NumberReader::read(std::string_view literal) {
  const Literal parts = scan(literal);
  const std::string digits = significant_digits(parts);
  Rational value;
  if (digits.empty()) return value;
  const double exponent = exponent_of(parts);
  count(digits, parts.hexadecimal, exponent);
  const std::size_t length = digits.find_last_not_of('0') + 1;
  if (exponent + static_cast<double>(digits.size() - length) < 0)
    longest_fraction_ = std::max(longest_fraction_, static_cast<long>(length));
  if (!parts.hexadecimal && digits.size() <= word_digits && exponent <= 0 && -exponent <= word_digits) {
    set_short_decimal(value, digits, static_cast<int>(-exponent));
  } else {
    fmpz_set_str(fmpq_numref(value), digits.c_str(), parts.hexadecimal ? 16 : 10);
    const auto places = static_cast<ulong>(std::abs(exponent));
    if (parts.hexadecimal) {
      exponent > 0 ? fmpq_mul_2exp(value, value, places) : fmpq_div_2exp(value, value, places);
    } else {
      exponent > 0 ? fmpq_mul_fmpz(value, value, ten_to(places))
                   : fmpq_div_fmpz(value, value, ten_to(places));
    }
  }
  hold(value);
  return value;
}

std::optional<Decimal> NumberReader::read_decimal(std::string_view text) {
  if (as_doubles_ || !is_signed_number(text)) return std::nullopt;
  const Literal parts = scan(text.substr(text[0] == '-' || text[0] == '+' ? 1 : 0));
  if (parts.hexadecimal) return std::nullopt;
  const std::string digits = significant_digits(parts);
  if (digits.empty()) return Decimal();
  count(digits, parts.hexadecimal, exponent_of(parts));
  const Decimal size(mpz_class(digits, 10), std::llround(exponent_of(parts)));
  return text[0] == '-' ? -size : size;
}

void NumberReader::hold(Rational& value) {
  if (!as_doubles_) return;
  const mpq_class exact = to_mpq(fmpq_numref(value), fmpq_denref(value));
  const double rounded = nearest_double(exact);
  if (std::isinf(rounded))
    throw InputError("a number is too large for a double; read the input exactly instead");
  has_rounded_ = has_rounded_ || exact != rounded;
  fmpq_set_mpq(value, mpq_class(rounded).get_mpq_t());
}

bool NumberReader::read_signed(std::string_view text, Rational& value) {
  if (!is_signed_number(text)) return false;
  const bool negative = text[0] == '-';
  value = read(text.substr(negative || text[0] == '+' ? 1 : 0));
  if (negative) fmpq_neg(value, value);
  return true;
}

bool is_non_finite(std::string_view word) {
  return is_spelt(word, {"nan", "inf", "infinity", "na", "indeterminate", "nanj", "infj", "\u221E"});
}

}  // namespace tridroot::detail
