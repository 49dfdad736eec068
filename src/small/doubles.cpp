#include "small/doubles.hpp"

#include <algorithm>
#include <tuple>

namespace tridroot::detail {
namespace {

/// `solve` sorts by the printed centres. At 16 digits those, and the doubles, are each within u |z| of the
/// root. So parts that differ by this share of the two roots' sizes are in the same order in both.
constexpr double order_margin = 8 * unit_roundoff;

/// Whether every number within `radius` of high + low rounds to high. Rounding is monotonic, so it is enough
/// that two numbers beyond them do. The factor covers the rounding of `reach`.
bool rounds_to_high(double high, double low, double radius) {
  const double reach = (std::abs(low) + radius) * (1 + 4 * unit_roundoff);
  return high + reach == high && high - reach == high;
}

bool rounded_before(Complex a, Complex b) {
  return std::tuple(a.real(), std::abs(a.imag()), a.imag()) <
         std::tuple(b.real(), std::abs(b.imag()), b.imag());
}

/// Whether `solve` too must put a before b, which is its neighbour in the sorted list.
bool is_order_certain(Complex a, Complex b, bool real) {
  const double margin = order_margin * max_norm(a) + order_margin * max_norm(b);
  if (b.real() - a.real() > margin) return true;
  if (real && a.imag() < 0 && b == std::conj(a)) return true;
  return a.real() == 0 && b.real() == 0 && std::abs(b.imag()) - std::abs(a.imag()) > margin;
}

}  // namespace

bool round_to_doubles(const Bundle& bundle, std::size_t lane, std::span<Complex> out) {
  if (!bundle.is_proved(lane)) return false;
  for (std::size_t i = 0; i < out.size(); ++i) {
    const SmallRoot root = bundle.root(lane, i);
    const auto& [high, low] = root.centre;
    if (!root.imaginary && !rounds_to_high(high.real(), low.real(), root.radius)) return false;
    if (!root.real && !rounds_to_high(high.imag(), low.imag(), root.radius)) return false;
    out[i] = high;
  }
  std::sort(out.begin(), out.end(), [](Complex a, Complex b) { return rounded_before(a, b); });
  for (std::size_t i = 1; i < out.size(); ++i) {
    if (!is_order_certain(out[i - 1], out[i], bundle.is_real(lane))) return false;
  }
  return true;
}

}  // namespace tridroot::detail
