#include "check/rounding.hpp"

#include <bit>
#include <cmath>
#include <cstdint>
#include <limits>

namespace tridroot::check {
namespace {

/// The midpoint of the double x >= 0 and its neighbour y, where rounding ties. Infinity counts as 2^1024.
mpq_class tie_between(double x, double y) {
  const auto value = [](double d) {
    return std::isinf(d) ? mpq_class(mpz_class(1) << std::numeric_limits<double>::max_exponent) : d;
  };
  return (value(x) + value(y)) / 2;
}

}  // namespace

bool rounds_to(double claimed, const std::function<int(const mpq_class& level)>& side) {
  const int sign = std::signbit(claimed) ? -1 : 1;
  const int of_zero = side(0);
  if (std::isnan(claimed) || (of_zero < 0) != (sign < 0)) return false;
  if (of_zero == 0) return claimed == 0;
  const double size = std::abs(claimed);
  // The modulus must lie between the ties below and above `size`, and may equal one only if `size` is even.
  // `beyond` is the sign of the modulus minus the tie in the given direction.
  const int least = std::bit_cast<std::uint64_t>(size) % 2 == 0 ? 0 : 1;
  const auto beyond = [&](double towards) {
    return sign * side(sign * tie_between(size, std::nextafter(size, towards)));
  };
  return (size == 0 || beyond(0) >= least) && (std::isinf(size) || -beyond(HUGE_VAL) >= least);
}

}  // namespace tridroot::check
